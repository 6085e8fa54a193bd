package patina.algorithm.blur.convolution;

import java.util.List;
import org.jtransforms.fft.FloatFFT_1D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * The Fourier transform along one axis of a picture, for {@link FourierConvolution}. A picture that wraps is
 * transformed as it is, if its size suits; any other is extended by the kernel's reach on both sides, so that the
 * transform's own wrapping never shows.
 *
 * @param length of the transform
 * @param margin how many values come before the first pixel, and after the last
 */
record FourierAxis(int length, int margin, FloatFFT_1D transform) {
    /**
     * Lengths are one of these times a power of two, which JTransforms does quickly. It takes its tables from
     * {@code Math.sin} and {@code Math.cos}, whose last bit may differ between machines; a test shows that for these
     * lengths none of the values is so close to halfway between two floats that it would matter.
     */
    static final List<Integer> SEEDS = List.of(4, 6, 10, 18);

    static {
        // Its own threads would outlive a render and ignore the thread limit. Whole transforms run side by side
        // instead.
        ConcurrencyUtils.setNumberOfThreads(1);
    }

    static FourierAxis of(int pixels, int reach, boolean wraps) {
        int margin = wraps && quickLength(pixels) == pixels ? 0 : reach;
        int length = quickLength(pixels + 2 * margin);
        return new FourierAxis(length, margin, new FloatFFT_1D(length));
    }

    private static int quickLength(int least) {
        int best = Integer.MAX_VALUE;
        for (int seed : SEEDS) {
            int length = seed;
            while (length < least) {
                length *= 2;
            }
            best = Math.min(best, length);
        }
        return best;
    }

    /** Turns {@code length} real values into {@code length / 2 + 1} complex ones, in place. */
    void forward(float[] row) {
        transform.realForward(row);
        // JTransforms keeps the highest frequency where the lowest one's imaginary part would be.
        row[length] = row[1];
        row[length + 1] = 0;
        row[1] = 0;
    }

    /** Undoes {@link #forward}, but for a factor of {@link #gain}. */
    void inverse(float[] row) {
        row[1] = row[length];
        transform.realInverse(row, false);
    }

    int gain() {
        return Integer.bitCount(length) == 1 ? length / 2 : length;
    }
}
