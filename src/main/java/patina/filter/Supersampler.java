package patina.filter;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.texture.Frame;
import patina.texture.Texture;

/** Paints patterns that are given place by place, and takes more samples only in pixels where a pattern jumps. */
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
    }

    private static final int SAMPLES = 16;

    private Supersampler() {}

    public static List<Texture> paint(Frame frame, int count, Supplier<Probe> perThread) {
        return frame.greys(count, () -> {
            Probe probe = perThread.get();
            float[] greys = new float[count];
            float[] part = new float[count];
            return (y, rows) -> {
                for (int x = 0; x < rows[0].length; x++) {
                    if (probe.sample(x + 0.5f, y + 0.5f, 1, greys)) {
                        average(probe, x, y, part, greys);
                    }
                    for (int i = 0; i < count; i++) {
                        rows[i][x] = greys[i];
                    }
                }
            };
        });
    }

    /** No two samples share a row or a column, so level and upright edges get as many greys as there are samples. */
    private static void average(Probe probe, int x, int y, float[] part, float[] greys) {
        Arrays.fill(greys, 0);
        for (int s = 0; s < SAMPLES; s++) {
            probe.sample(x + (s + 0.5f) / SAMPLES, y + (s * 7 % SAMPLES + 0.5f) / SAMPLES, 1f / SAMPLES, part);
            for (int i = 0; i < greys.length; i++) {
                greys[i] += part[i] * (1f / SAMPLES);
            }
        }
    }
}
