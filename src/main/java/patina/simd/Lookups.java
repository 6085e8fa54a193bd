package patina.simd;

/**
 * Reading at a different place for each pixel. Neighbouring pixels mostly look at neighbouring places, and where they
 * do, plain loads serve several at once, which is far quicker than gathering. Every array needs {@link #SLACK} more
 * elements than are used; what is left in those of a result is undefined.
 */
public interface Lookups {
    int SLACK = 16;

    /** The sum of a box in a summed-area table must be smaller than this, either side of 0. */
    long MOST_SUM = 1L << 50;

    /**
     * A row of places in a plane.
     *
     * @param corners the index of the pixel above and to the left of each place
     * @param across the share of the way to the next column
     * @param down the share of the way to the next row
     */
    @SuppressWarnings("ArrayRecordComponent") // Scratch rows, which are never compared.
    record Places(int[] corners, float[] across, float[] down) {}

    /**
     * Interpolates a plane whose rows are {@code stride} apart.
     *
     * @param runs for each place, how many corners from there on follow one another
     */
    void bilinear(float[] plane, int stride, Places places, int[] runs, float[] row, int count);

    /**
     * Interpolates a picture that has {@code depth} numbers side by side in each pixel, as the row then has. The stride
     * and the corners count pixels.
     */
    void bilinearPixels(float[] pixels, int stride, int depth, Places places, float[] row, int count);

    /**
     * A square around each pixel of a row.
     *
     * @param first the index of the row's first pixel in a summed-area table
     * @param reaches how many pixels each square has on every side of its centre
     * @param runs for each pixel, how many from there on have the same reach, or fewer
     */
    @SuppressWarnings("ArrayRecordComponent") // Scratch rows, which are never compared.
    record Squares(int first, int[] reaches, byte[] runs) {}

    /**
     * Fills four rows with the sums of squares: as they are, a pixel wider on each side, a pixel taller, and both.
     *
     * @param table holds at each pixel the sum of all that is both above it and to its left
     */
    void boxSums(long[] table, int stride, Squares squares, long[][] sums, int count);

    /**
     * The averages of fractional boxes, plus {@code base}.
     *
     * @param sums from {@link #boxSums}
     * @param parts the radii's fractions
     */
    void boxAverages(long[][] sums, float[] radii, float[] parts, double base, float[] row, int count);
}
