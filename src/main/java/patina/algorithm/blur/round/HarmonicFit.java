package patina.algorithm.blur.round;

import java.util.Arrays;

/**
 * Fits complex Gaussians that share one a and have b = (j + ½)Δ. Their weights are then a Fourier series in ρ², which
 * linear least squares finds; a and Δ are searched for.
 */
final class HarmonicFit {
    private static final double DAMPING = 1e-9;

    private HarmonicFit() {}

    /** The sum that comes closest to {@code target} at {@code distances}, of those with a listed a and Δ. */
    static GaussianSum best(int components, double[] distances, double[] target, double[] decays, double[] spacings) {
        double[][] envelopes = Arrays.stream(decays)
                .mapToObj(a -> Arrays.stream(distances)
                        .map(d -> StrictMath.exp(-a * d * d))
                        .toArray())
                .toArray(double[][]::new);
        double[] even = new double[distances.length];
        Arrays.fill(even, 1);
        double[][] columns = new double[2 * components][distances.length];
        double[] numbers = new double[4 * components];
        double least = Double.POSITIVE_INFINITY;
        for (double spacing : spacings) {
            double[][] waves = waves(components, distances, spacing);
            for (int decay = 0; decay < decays.length; decay++) {
                for (int column = 0; column < columns.length; column++) {
                    for (int i = 0; i < distances.length; i++) {
                        columns[column][i] = waves[column][i] * envelopes[decay][i];
                    }
                }
                double[] amounts = LeastSquares.solve(columns, target, even, DAMPING);
                double cost = 0;
                for (double error : LeastSquares.errors(columns, amounts, target)) {
                    cost += error * error;
                }
                if (cost < least) {
                    least = cost;
                    for (int j = 0; j < components; j++) {
                        numbers[4 * j] = decays[decay];
                        numbers[4 * j + 1] = (j + 0.5) * spacing;
                        System.arraycopy(amounts, 2 * j, numbers, 4 * j + 2, 2);
                    }
                }
            }
        }
        return GaussianSum.of(numbers);
    }

    /** {@code count} evenly spaced values, both ends included. */
    static double[] steps(double from, double to, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> from + (to - from) * i / (count - 1));
        return values;
    }

    /** The cosine and the sine of each component, each pair turned by Δρ² from the one before. */
    private static double[][] waves(int components, double[] distances, double spacing) {
        double[][] waves = new double[2 * components][distances.length];
        for (int i = 0; i < distances.length; i++) {
            double half = spacing * distances[i] * distances[i] / 2;
            waves[0][i] = StrictMath.cos(half);
            waves[1][i] = StrictMath.sin(half);
            double cos = 1 - 2 * waves[1][i] * waves[1][i];
            double sin = 2 * waves[0][i] * waves[1][i];
            for (int j = 2; j < waves.length; j += 2) {
                waves[j][i] = waves[j - 2][i] * cos - waves[j - 1][i] * sin;
                waves[j + 1][i] = waves[j - 2][i] * sin + waves[j - 1][i] * cos;
            }
        }
        return waves;
    }
}
