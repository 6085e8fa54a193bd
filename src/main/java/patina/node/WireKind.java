package patina.node;

/** What a port takes or gives. */
public enum WireKind {
    PICTURE,
    MATERIAL,
    /** An input that takes both, or an output that gives whichever of the two such inputs are given. */
    EITHER;

    /** Whether a wire may join a port of this kind to one of the other. */
    public boolean fits(WireKind other) {
        return this == other || this == EITHER || other == EITHER;
    }
}
