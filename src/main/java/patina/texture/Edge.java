package patina.texture;

/** What a filter reads beyond the edge of a texture, along one axis. */
public enum Edge {
    WRAP,
    CLAMP,
    /** Repeats the edge pixel: {@code c b a | a b c}. */
    MIRROR,
    /** A fixed colour. */
    BORDER;

    /** What {@link #resolve} gives where the border colour shows. */
    public static final int OUTSIDE = -1;

    /** The index in {@code 0..length-1} that shows at {@code index}, however far out that is, or {@link #OUTSIDE}. */
    public int resolve(int index, int length) {
        if (index >= 0 && index < length) {
            return index;
        }
        return switch (this) {
            case WRAP -> Math.floorMod(index, length);
            case CLAMP -> index < 0 ? 0 : length - 1;
            case MIRROR -> {
                int folded = Math.floorMod(index, 2 * length);
                yield folded < length ? folded : 2 * length - 1 - folded;
            }
            case BORDER -> OUTSIDE;
        };
    }

    /** What {@link #WRAP} resolves to, small enough to be inlined. An index that is inside needs no division. */
    public static int wrap(int index, int length) {
        return index >= 0 && index < length ? index : Math.floorMod(index, length);
    }
}
