package patina.algorithm.pattern;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Hash;

/**
 * A random field of flat facets that meet in creases, like crumpled paper: a sum of zigzags, each shorter and lower
 * than the last, and bent where those before it fold. It need not tile. Threads may share one.
 */
final class Creases {
    /** Adding this to a float and taking it away again rounds it to a whole number. */
    private static final float ROUNDER = 3 << 22;

    private final float[] perX;
    private final float[] perY;
    private final float[] phases;

    /** The frequency is that of the longest zigzag, in waves per unit. The values lie mostly within -1..1. */
    Creases(int waves, float frequency, int seed) {
        perX = new float[waves];
        perY = new float[waves];
        phases = new float[waves];
        float rate = frequency;
        for (int i = 0; i < waves; i++) {
            float direction = Hash.unit(Hash.mix(seed)) + 0.31f * i + 0.07f * Hash.signed(Hash.of(seed, i, 0));
            perX[i] = rate * Approx.cos(direction);
            perY[i] = rate * Approx.sin(direction);
            phases[i] = Hash.unit(Hash.of(seed, i, 1));
            rate *= 1.45f;
        }
    }

    /** Fills in the values along one row. */
    void row(float[] xs, float y, float[] values) {
        Arrays.fill(values, 0);
        float height = 0.5f;
        for (int i = 0; i < phases.length; i++) {
            add(xs, perX[i], perY[i] * y + phases[i], height, values);
            height *= 0.66f;
        }
    }

    private static void add(float[] xs, float rate, float phase, float height, float[] values) {
        for (int x = 0; x < values.length; x++) {
            float turns = rate * xs[x] + phase + 0.45f * values[x];
            values[x] += height * (4 * Math.abs(turns - (turns + ROUNDER - ROUNDER)) - 1);
        }
    }
}
