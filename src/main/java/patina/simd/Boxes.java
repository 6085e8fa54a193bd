package patina.simd;

/** Running sums, for blurs whose cost does not depend on their radius. */
public interface Boxes {}
