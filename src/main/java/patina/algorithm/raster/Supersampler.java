package patina.algorithm.raster;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.RenderContext;

/** Anti-aliases a pattern that is computed point by point, by taking more samples only in pixels that hold an edge. */
public final class Supersampler {
    /** A pattern of several greys. Each thread has its own, so it may remember where it last was. */
    @FunctionalInterface
    public interface Probe {
        /**
         * Gives the greys around a place.
         *
         * @param x in pixels from the left, as is y from the top
         * @param footprint the side, in pixels, of the square that the sample stands for
         * @return whether the square may hold a jump that the greys do not account for
         */
        boolean sample(float x, float y, float footprint, float[] greys);

        /** For how many more pixels to the right of the last sample all greys are sure to change at a steady rate. */
        default int steadyPixels() {
            return 0;
        }
    }

    private static final int SAMPLES = 16;

    /** Where the samples lie along a side of their pixel. */
    private static final float[] OFFSETS = new float[SAMPLES];

    static {
        RowMath.count(OFFSETS, 0.5f / SAMPLES, 1f / SAMPLES);
    }

    private Supersampler() {}

    /** A painter of {@code count} greys, for one thread. */
    public static RenderContext.Painter painter(Probe probe, int count) {
        float[] greys = new float[count];
        float[] part = new float[count];
        return (y, rows) -> {
            int width = rows[0].length;
            for (int x = 0; x < width; x++) {
                int end = Math.min(width - 1, x + paintPixel(probe, x, y, part, greys, rows));
                if (end > x + 1) {
                    paintPixel(probe, end, y, part, greys, rows);
                    for (float[] row : rows) {
                        interpolate(row, x, end);
                    }
                    x = end;
                }
            }
        };
    }

    /** Gives the number of steady pixels that follow. */
    private static int paintPixel(Probe probe, int x, int y, float[] part, float[] greys, float[][] rows) {
        boolean jumps = probe.sample(x + 0.5f, y + 0.5f, 1, greys);
        int steady = probe.steadyPixels();
        if (jumps) {
            average(probe, x, y, part, greys);
        }
        for (int i = 0; i < greys.length; i++) {
            rows[i][x] = greys[i];
        }
        return steady;
    }

    private static void interpolate(float[] row, int from, int to) {
        float first = row[from];
        float rate = (row[to] - first) / (to - from);
        if (rate == 0) {
            Arrays.fill(row, from, to, first);
            return;
        }
        for (int x = from + 1; x < to; x++) {
            row[x] = first + (x - from) * rate;
        }
    }

    /**
     * The mean greys of a pixel, with {@code part} as scratch. No two samples share a row or a column, so level and
     * upright edges get as many greys as there are samples.
     */
    public static void average(Probe probe, int x, int y, float[] part, float[] greys) {
        Arrays.fill(greys, 0);
        for (int s = 0; s < SAMPLES; s++) {
            probe.sample(x + OFFSETS[s], y + OFFSETS[s * 7 % SAMPLES], 1f / SAMPLES, part);
            for (int i = 0; i < greys.length; i++) {
                greys[i] += part[i] * (1f / SAMPLES);
            }
        }
    }
}
