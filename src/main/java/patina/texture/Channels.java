package patina.texture;

/** Which planes a texture has. Alpha, if any, comes last. */
public enum Channels {
    GREY(1, false),
    GREY_ALPHA(1, true),
    RGB(3, false),
    RGBA(3, true);

    private final int colors;
    private final boolean alpha;

    Channels(int colors, boolean alpha) {
        this.colors = colors;
        this.alpha = alpha;
    }

    public static Channels of(boolean color, boolean alpha) {
        if (color) {
            return alpha ? RGBA : RGB;
        }
        return alpha ? GREY_ALPHA : GREY;
    }

    /** The number of planes that are not alpha, which is also the index of the one that is. */
    public int colors() {
        return colors;
    }

    public int count() {
        return alpha ? colors + 1 : colors;
    }

    public boolean isColor() {
        return colors == 3;
    }

    public boolean hasAlpha() {
        return alpha;
    }

    /** The fewest channels that can hold both. */
    public Channels union(Channels other) {
        return of(isColor() || other.isColor(), alpha || other.alpha);
    }
}
