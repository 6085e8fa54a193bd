package patina.simd;

/** Blending rows, and reading a picture between its pixels. */
public interface Mixes {
    /** Added to an alpha that serves as a weight, so that where everything is clear the colours count equally. */
    float FAINTEST = 1e-12f;

    /**
     * Splits positions into the whole number below each and the share of the way to the next. Positions are held to
     * ±2²¹, and NaN counts as the lowest.
     *
     * @param period the whole multiples of this are taken out first, to within rounding; 0 takes out nothing
     */
    void locate(float[] positions, int period, int[] cells, float[] shares, int count);

    /**
     * Weights corners by their alpha as well, keeping the sum of the four weights at 1.
     *
     * @param top the alpha samples of two corners in each element, the left one in the low half
     * @param weights a row for each corner: top left, top right, bottom left, bottom right
     */
    void weighByAlpha(int[] top, int[] bottom, float[][] weights, int count);

    /** The weighted sum, in 0..1, of four samples paired as for {@link #weighByAlpha}. */
    void interpolate(int[] top, int[] bottom, float[][] weights, float[] row, int count);
}
