package patina.codec.image;

import patina.texture.Samples;

/** Rounds samples to 8 bits with a threshold that varies from pixel to pixel, which hides banding. */
public final class Dither {
    /** Steps of the R2 sequence, in 2^-32: thresholds that neighbouring pixels share out evenly. */
    private static final int STEP_X = 0xc13fa9a9;

    private static final int STEP_Y = 0x91e10da5;

    /** Keeps thresholds away from 0 and 1, so that a sample which stands for an 8-bit value keeps it. */
    private static final int MARGIN = 256;

    private Dither() {}

    public static int toEightBits(int sample, int x, int y) {
        int share = (x * STEP_X + y * STEP_Y) >>> 16;
        int threshold = MARGIN + ((share * (Samples.ONE - 2 * MARGIN)) >> 16);
        return (sample * 255 + threshold) / Samples.ONE;
    }
}
