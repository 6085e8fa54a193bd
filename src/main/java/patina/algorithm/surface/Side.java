package patina.algorithm.surface;

/** Which side of a shape's outline something lies on. */
public enum Side {
    INSIDE,
    OUTSIDE,
    BOTH
}
