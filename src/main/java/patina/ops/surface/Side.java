package patina.ops.surface;

/** Which side of a shape's outline something lies on. */
enum Side {
    INSIDE,
    OUTSIDE,
    BOTH
}
