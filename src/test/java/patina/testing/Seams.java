package patina.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Looks for a seam: a break between a texture's last line and its first that is stronger than any between other lines.
 * A hard edge of a pattern may lie there, if the pattern has others like it.
 */
final class Seams {
    /**
     * Weights of the lines on both sides of a border. The first measures the step. The second measures by how much it
     * differs from the steps beside it, so that steep slopes elsewhere do not hide a small break.
     */
    private static final List<double[]> MEASURES = List.of(new double[] {-1, 1}, new double[] {0.5, -1.5, 1.5, -0.5});

    /** Averaging so many pixels along the border keeps fine grain from hiding a break in the larger shapes. */
    private static final List<Integer> WINDOWS = List.of(1, 8);

    private static final double MOST_RATIO = 1.5;

    /** A quarter of an 8-bit level. */
    private static final double INVISIBLE = 0.001;

    private Seams() {}

    static void checkNone(Texture texture) {
        checkLeftAndRight(texture);
        checkPlanes(texture, "top and bottom", texture.height(), texture.width(), texture.width(), 1);
    }

    static void checkLeftAndRight(Texture texture) {
        checkPlanes(texture, "left and right", texture.width(), 1, texture.height(), texture.width());
    }

    private static void checkPlanes(Texture texture, String sides, int count, int across, int length, int along) {
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            check(
                    lines(texture.plane(plane), count, across, length, along),
                    sides + " in plane " + plane + " of " + texture);
        }
    }

    private static void check(double[][] lines, String sides) {
        for (double[] weights : MEASURES) {
            for (int window : WINDOWS) {
                // The borders that are left out read across the seam too.
                double elsewhere = IntStream.rangeClosed(weights.length / 2, lines.length - weights.length / 2)
                        .mapToDouble(line -> breakBefore(line, lines, weights, window))
                        .max()
                        .orElseThrow();
                assertThat(breakBefore(0, lines, weights, window))
                        .as("break between %s, across %d lines and along %d pixels", sides, weights.length, window)
                        .isLessThan(MOST_RATIO * elsewhere + INVISIBLE);
            }
        }
    }

    private static double breakBefore(int line, double[][] lines, double[] weights, int window) {
        int length = lines[0].length;
        double[] breaks = new double[length];
        for (int tap = 0; tap < weights.length; tap++) {
            double[] values = lines[Math.floorMod(line + tap - weights.length / 2, lines.length)];
            for (int i = 0; i < length; i++) {
                breaks[i] += weights[tap] * values[i];
            }
        }
        double total = 0;
        for (int start = 0; start < length; start++) {
            double sum = 0;
            for (int i = start; i < start + window; i++) {
                sum += breaks[i % length];
            }
            total += Math.abs(sum) / window;
        }
        return total / length;
    }

    private static double[][] lines(short[] samples, int count, int across, int length, int along) {
        double[][] lines = new double[count][length];
        for (int line = 0; line < count; line++) {
            int start = line * across;
            Arrays.setAll(lines[line], i -> Samples.toFloat(samples[start + i * along]));
        }
        return lines;
    }
}
