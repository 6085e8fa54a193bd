package patina.simd;

/** {@link Fields} on the Vector API. */
final class VectorFields implements Fields {}
