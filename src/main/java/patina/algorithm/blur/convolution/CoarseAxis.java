package patina.algorithm.blur.convolution;

import java.util.Arrays;
import patina.math.Floats;

/**
 * Shrinks and enlarges one axis by a whole factor, with Catmull–Rom weights, for {@link ReducedConvolution}. The coarse
 * samples lie symmetrically about the middle of the axis. Weights add up to 1 at any factor, in both directions.
 */
final class CoarseAxis {
    /** How many coarse samples a pixel is made from. */
    static final int TAPS = 4;

    private final int factor;
    private final int length;
    private final int start;
    private final float[] shrink;
    private final float[][] grow;

    CoarseAxis(int pixels, int factor) {
        this.factor = factor;
        int half = (pixels / 2 + factor - 1) / factor + TAPS / 2;
        length = 2 * half + 1;
        double origin = (pixels - 1) / 2.0 - (double) half * factor;
        start = (int) Math.ceil(origin) - TAPS / 2 * factor;
        shrink = new float[TAPS * factor];
        grow = new float[factor][TAPS];
        for (int i = 0; i < shrink.length; i++) {
            double weight = Floats.catmullRom(Math.abs(start + i - origin) / factor);
            shrink[i] = (float) (weight / factor);
            grow[i % factor][TAPS - 1 - i / factor] = (float) weight;
        }
    }

    /** How many coarse samples it takes to make every pixel. */
    int length() {
        return length;
    }

    /** The first pixel that goes into a coarse sample. */
    int firstPixel(int sample) {
        return start + sample * factor;
    }

    /** The weights of the pixels from {@link #firstPixel} on. */
    float[] shrink() {
        return shrink;
    }

    /** The first coarse sample that goes into a pixel. */
    int firstSample(int pixel) {
        return (pixel - start) / factor - (TAPS - 1);
    }

    /** The weights of the coarse samples from {@link #firstSample} on. */
    float[] grow(int pixel) {
        return grow[(pixel - start) % factor];
    }

    /** Makes {@code count} coarse samples from a row that begins at the first one's {@link #firstPixel}. */
    void shrinkRow(float[] pixels, float[] samples, int count) {
        Arrays.fill(samples, 0, count, 0);
        for (int phase = 0; phase < factor; phase++) {
            float a = shrink[phase];
            float b = shrink[phase + factor];
            float c = shrink[phase + 2 * factor];
            float d = shrink[phase + 3 * factor];
            float first = pixels[phase];
            float second = pixels[phase + factor];
            float third = pixels[phase + 2 * factor];
            for (int i = 0, at = phase + 3 * factor; i < count; i++, at += factor) {
                float fourth = pixels[at];
                samples[i] += (a * first + b * second) + (c * third + d * fourth);
                first = second;
                second = third;
                third = fourth;
            }
        }
    }

    /** Makes the first {@code count} pixels from a row of all the coarse samples. */
    void growRow(float[] samples, float[] pixels, int to, int count) {
        for (int phase = 0; phase < Math.min(factor, count); phase++) {
            float[] weights = grow(phase);
            float a = weights[0];
            float b = weights[1];
            float c = weights[2];
            float d = weights[3];
            for (int x = phase, i = firstSample(phase); x < count; x += factor, i++) {
                pixels[to + x] = (a * samples[i] + b * samples[i + 1]) + (c * samples[i + 2] + d * samples[i + 3]);
            }
        }
    }
}
