package patina.simd;

/**
 * Weighted sums of neighbours, for kernels that are applied tap by tap. Every {@code count} is a multiple of
 * {@link #BLOCK}, so callers leave that much room in their rows. Taps are added in the order given.
 */
public interface Taps {
    /** Four of the widest vectors: enough sums in flight to keep the adders busy. */
    int BLOCK = 64;

    /** The least count that covers {@code length} samples. */
    static int cover(int length) {
        return (length + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Sets {@code out[i]} to the sum of {@code weights[t] * source[at + i + offsets[t]]}. */
    void scattered(float[] source, int at, int[] offsets, float[] weights, float[] out, int count);

    /** Adds {@code weights[t] * (source[at + i - t] + source[at + i + t])} to {@code out[i]}, t = 0 included. */
    void across(float[] source, int at, float[] weights, float[] out, int count);

    /**
     * Two symmetric kernels from one reading of the rows above and below. Sets {@code first[i]} to the sum of
     * {@code weights[2t] * (source[at + i - t * stride] + source[at + i + t * stride])}, t = 0 included, and
     * {@code second[i]} likewise with {@code weights[2t + 1]}.
     */
    void down(float[] source, int at, int stride, float[] weights, float[] first, float[] second, int count);
}
