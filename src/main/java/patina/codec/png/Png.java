package patina.codec.png;

/** The constants and the Paeth predictor that the PNG reader and writer share. */
final class Png {
    static final long SIGNATURE = 0x89504e470d0a1a0aL;

    /** The bits of a colour type. */
    static final int PALETTE = 1;

    static final int COLOR = 2;
    static final int ALPHA = 4;

    /** The filters that a row can name in its first byte. */
    static final int NONE = 0;

    static final int SUB = 1;
    static final int UP = 2;
    static final int AVERAGE = 3;
    static final int PAETH = 4;

    private Png() {}

    /** The neighbour nearest to {@code left + above - corner}. Free of branches, which noise would mispredict. */
    static int paeth(int left, int above, int corner) {
        int fromLeft = Math.abs(above - corner);
        int fromAbove = Math.abs(left - corner);
        int fromCorner = Math.abs(left + above - 2 * corner);
        int takeAbove = (fromAbove - fromLeft) >> 31;
        int nearest = left + ((above - left) & takeAbove);
        int distance = fromLeft + ((fromAbove - fromLeft) & takeAbove);
        return nearest + ((corner - nearest) & ((fromCorner - distance) >> 31));
    }
}
