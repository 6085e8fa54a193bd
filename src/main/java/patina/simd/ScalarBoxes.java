package patina.simd;

/** The plain loops, which define what {@link Boxes} computes. */
final class ScalarBoxes implements Boxes {}
