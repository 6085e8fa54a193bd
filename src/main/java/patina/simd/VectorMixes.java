package patina.simd;

/** {@link Mixes} on the Vector API. */
final class VectorMixes implements Mixes {}
