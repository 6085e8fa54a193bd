package patina.algorithm.pattern;

import java.util.Arrays;
import patina.math.Approx;
import patina.math.Hash;
import patina.math.RowAngles;

/** A smooth random field for one figure, which need not tile: a sum of waves, each shorter and lower than the last. */
final class Ripples {
    /** Successive waves lie this far apart in direction, in turns, so that no two run alike. */
    private static final float GOLDEN_TURN = 0.381966f;

    private final float[] perX;
    private final float[] perY;
    private final float[] phases;
    private final float[] heights;

    /** The frequency is that of the longest wave, in waves per unit. The values lie mostly within -1..1. */
    Ripples(int waves, float frequency, int seed) {
        perX = new float[waves];
        perY = new float[waves];
        phases = new float[waves];
        heights = new float[waves];
        float direction = Hash.unit(Hash.mix(seed));
        float rate = frequency;
        float height = 0.5f;
        for (int i = 0; i < waves; i++) {
            direction += GOLDEN_TURN + 0.08f * Hash.signed(Hash.of(seed, i, 0));
            perX[i] = rate * Approx.cos(direction);
            perY[i] = rate * Approx.sin(direction);
            phases[i] = Hash.unit(Hash.of(seed, i, 1));
            heights[i] = height;
            rate *= 1.4f;
            height *= 0.68f;
        }
    }

    /** Each wave is pushed aside by those before it, which breaks up its straight crests. */
    float at(float x, float y) {
        float sum = 0;
        float push = 0;
        for (int i = 0; i < phases.length; i += 2) {
            float first = Approx.sin(perX[i] * x + perY[i] * y + phases[i] + push);
            int next = Math.min(i + 1, phases.length - 1);
            float second = Approx.sin(perX[next] * x + perY[next] * y + phases[next] - push);
            sum += heights[i] * first + heights[next] * second;
            push = 0.12f * (first + second);
        }
        return sum;
    }

    /** Gives the values of {@link #at}, but for rounding, a row at a time and faster. Each thread needs its own. */
    final class Row {
        private final float[] sums;
        private final float[] pushes;
        private final float[] turns;
        private final float[] firsts;
        private final float[] seconds;

        Row(int width) {
            sums = new float[width];
            pushes = new float[width];
            turns = new float[width];
            firsts = new float[width];
            seconds = new float[width];
        }

        /** The result is valid until the next call. */
        float[] at(float[] xs, float y) {
            Arrays.fill(sums, 0);
            Arrays.fill(pushes, 0);
            for (int i = 0; i < phases.length; i += 2) {
                int next = Math.min(i + 1, phases.length - 1);
                wave(i, xs, y, 1, firsts);
                wave(next, xs, y, -1, seconds);
                add(heights[i], heights[next]);
            }
            return sums;
        }

        private void wave(int index, float[] xs, float y, float pushSign, float[] values) {
            float rate = perX[index];
            float ofRow = perY[index] * y;
            float phase = phases[index];
            for (int x = 0; x < values.length; x++) {
                turns[x] = rate * xs[x] + ofRow + phase + pushSign * pushes[x];
            }
            RowAngles.sin(values, turns);
        }

        private void add(float firstHeight, float secondHeight) {
            for (int x = 0; x < sums.length; x++) {
                sums[x] += firstHeight * firsts[x] + secondHeight * seconds[x];
                pushes[x] = 0.12f * (firsts[x] + seconds[x]);
            }
        }
    }
}
