package patina.simd;

/**
 * Weighted sums of neighbours, for kernels that are applied tap by tap. Taps are added in the order given. A row must
 * have room for {@link #cover} of the {@code count}, and what that room holds afterwards means nothing.
 */
public interface Taps {
    /** Four of the widest vectors: enough sums in flight to keep the adders busy. */
    int BLOCK = 64;

    /** The room that {@code count} samples need. */
    static int cover(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Sets {@code out[i]} to the sum of {@code weights[t] * source[at + i + offsets[t]]}. */
    void scattered(float[] source, int at, int[] offsets, float[] weights, float[] out, int count);

    /**
     * Symmetric kernels down the columns, four from each value that is loaded. Sets {@code out[k * stride + i]} to the
     * sum of {@code fours[k / 4][4t + k % 4] * (source[at + i - t * stride] + source[at + i + t * stride])}, where
     * t = 0 reads its one value once.
     */
    void mirrored(float[] source, int at, int stride, float[][] fours, float[] out, int count);

    /**
     * Further rows as mixtures of the first ones. Sets {@code rows[to + k * stride + i]} to the sum of
     * {@code pairs[k / 2][2t + k % 2] * rows[t * stride + i]}.
     */
    void mixed(float[] rows, int stride, float[][] pairs, int to, int count);
}
