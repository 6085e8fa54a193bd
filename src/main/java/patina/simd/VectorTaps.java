package patina.simd;

/** {@link Taps} on the Vector API. */
final class VectorTaps implements Taps {}
