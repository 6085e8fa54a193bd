package patina.simd;

/**
 * Weighted sums of neighbours, for kernels that are applied tap by tap. Taps are added in the order given. A row must
 * have room for {@link #cover} of the {@code count}, and what that room holds afterwards means nothing.
 */
public interface Taps {
    /** The lanes of the widest vector. */
    int WIDEST = 16;

    /** Enough sums in flight to keep the adders busy. */
    int BLOCK = 4 * WIDEST;

    /** The room that {@code count} samples need. */
    static int cover(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Sets {@code out[i]} to the sum of {@code weights[t] * source[at + i + offsets[t]]}. */
    void scattered(float[] source, int at, int[] offsets, float[] weights, float[] out, int count);

    /**
     * One symmetric kernel. Sets {@code out[to + i]} to the sum of
     * {@code weights[t] * (source[at + i - t] + source[at + i + t])}, where t = 0 reads its one value
     * once. Results may replace the source, from the first value that is read.
     */
    void symmetric(float[] source, int at, float[] weights, float[] out, int to, int count);

    /**
     * Four taps with weights of their own for each result, as a cubic spline has. Sets {@code out[i]} to the sum of
     * {@code weights[t][i] * source[firsts[i] + t]}. The firsts must not fall, and every array needs {@link #WIDEST}
     * more elements than are used.
     */
    void cubic(float[] source, int[] firsts, float[][] weights, float[] out, int count);

    /**
     * Adds {@code gain} times the weighted sum of four rows, which are added in pairs, to the whole of {@code sum}. It
     * needs no extra room, but spoils the spare row.
     */
    void addFour(float[][] rows, float[] weights, float gain, float[] spare, float[] sum, int done);

    /**
     * A four-point Fourier transform of each column of four complex rows, in place. Here and in {@link #turn}, a row
     * needs room for a multiple of {@link #WIDEST} only.
     *
     * @param rows where each starts
     * @param real how far from there its real parts are
     */
    void butterflies(float[] values, int[] rows, int real, int imaginary, int count);

    /** Multiplies a complex row by a complex number. With the butterflies it would be too much for the JIT. */
    void turn(float[] values, int real, int imaginary, float cos, float sin, int count);
}
