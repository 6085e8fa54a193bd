package patina.simd;

/** {@link Boxes} on the Vector API. */
final class VectorBoxes implements Boxes {}
