package patina.simd;

/** The plain loops, which define what {@link Taps} computes. */
final class ScalarTaps implements Taps {}
