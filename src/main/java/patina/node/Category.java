package patina.node;

/** The families of the node library, in the order they are listed. */
public enum Category {
    NOISE,
    PATTERN,
    BLUR,
    COLOR,
    COMBINE,
    TRANSFORM,
    SURFACE,
    GRAPH,
    GROUP
}
