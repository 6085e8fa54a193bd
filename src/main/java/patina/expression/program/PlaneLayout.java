package patina.expression.program;

/** The planes of a picture: grey, or red, green and blue, and then alpha if it has one. */
public enum PlaneLayout {
    /** An input with nothing on it, which reads as opaque black. */
    UNCONNECTED,
    GREY,
    GREY_ALPHA,
    COLOR,
    COLOR_ALPHA;

    /** The layout with 0 to 4 planes. */
    public static PlaneLayout withPlanes(int count) {
        return values()[count];
    }

    public boolean isColor() {
        return this == COLOR || this == COLOR_ALPHA;
    }

    public boolean hasAlpha() {
        return this == GREY_ALPHA || this == COLOR_ALPHA;
    }

    /** How many planes come before alpha. */
    public int colors() {
        return this == UNCONNECTED ? 0 : isColor() ? 3 : 1;
    }

    public int planes() {
        return colors() + (hasAlpha() ? 1 : 0);
    }
}
