package patina.simd;

/** The plain loops, which define what {@link Mixes} computes. */
final class ScalarMixes implements Mixes {}
