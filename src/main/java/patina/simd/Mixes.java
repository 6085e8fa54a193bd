package patina.simd;

/** Row primitives for blending, and for interpolating between the pixels of a picture. */
public interface Mixes {
    /** Added to an alpha that serves as a weight, so that where everything is clear the colours count equally. */
    float FAINTEST = 1e-12f;

    /**
     * Splits the positions from {@code start} on into the whole number below each and the share of the way to the
     * next. Positions are held to ±2²¹, and NaN counts as the lowest.
     *
     * @param period the whole multiples of this are taken out first, to within rounding; 0 takes out nothing
     */
    void locate(float[] positions, int start, int period, int[] cells, float[] shares, int done, int count);

    default void locate(float[] positions, int period, int[] cells, float[] shares, int count) {
        locate(positions, 0, period, cells, shares, 0, count);
    }

    /** Cells from (0, 0) to a last one, in rows that are {@code stride} apart. */
    record Grid(int stride, int lastColumn, int lastLine) {}

    /** Finds each cell's index in a grid, or a negative number if it is outside. Tells whether all are inside. */
    boolean indexCells(int[] columns, int[] lines, Grid grid, int[] indices, int done, int count);

    /** Exchanges the high half of each number in the first row with the low half of the one in the second. */
    void transpose(int[] first, int[] second, int done, int count);

    /** Fills a row for each corner with its bilinear weights: top left, top right, bottom left, bottom right. */
    void weighCorners(float[] across, float[] down, float[][] weights, int done, int count);

    /**
     * Weights corners by their alpha as well, keeping the sum of the four weights at 1.
     *
     * @param top pairs of alpha samples, the left one in the low half
     */
    void weighByAlpha(int[] top, int[] bottom, float[][] weights, int done, int count);

    /** Fills the row from {@code start} on with weighted sums, in 0..1, of two pairs of samples. */
    void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int start, int done, int count);

    /** Moves the samples that start at {@code from} towards a layer, by shares in 0..1 that start at 0. */
    void lerp(short[] base, short[] layer, float[] shares, short[] result, int from, int done, int count);

    /**
     * Adds a layer's coverage to the alphas that start at {@code from}, and turns each coverage into the layer's
     * share of the colour.
     */
    void cover(short[] alphas, float[] coverage, short[] result, int from, int done, int count);

    /**
     * For each value, the gentler of the slopes to the numbers before and after it, or 0 at a peak. The row must be
     * none of the others.
     */
    void gentlerSlopes(float[] before, float[] values, float[] after, float[] row, int done);

    /**
     * Fills the row with the values, which lie within ±2²², rounded down to whole numbers, but with a slope in place of
     * each step.
     *
     * @param across the values' rise over one pixel, which with {@code down} is the slope's width; used up
     * @param narrowest the least width, from 0 up to the greatest, which is 1
     */
    void stairs(float[] values, float[] across, float[] down, float narrowest, float[] row, int done);

    /** The Rec. 709 luma, in 0..1, of the samples that start at {@code from}. A grey keeps its exact value. */
    void luma(short[] red, short[] green, short[] blue, int from, float[] row, int done, int count);
}
