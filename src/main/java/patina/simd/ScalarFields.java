package patina.simd;

/** The plain loops, which define what {@link Fields} computes. */
final class ScalarFields implements Fields {}
