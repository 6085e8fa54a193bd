package patina.algorithm.blur.round;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Designs a disc that is 1 up to ρ = 1 and 0 from ρ = 1 + softness, with the least possible largest error.
 *
 * <p>It starts from a {@link HarmonicFit} and minimises the p-norm of the error by damped Gauss–Newton steps, doubling
 * p until that norm is as good as the largest error. The ripples then all have one height.
 */
final class DiscOptimiser {
    private static final int LAST_POWER = 128;
    private static final int STEPS_PER_POWER = 30;
    private static final double LEAST_DAMPING = 1e-12;

    /** A ripple that 15-bit samples can hardly show. Going on would only inflate the weights. */
    private static final double FINE_ENOUGH = 1e-4;

    private final double[] distances;
    private final double[] target;

    private DiscOptimiser(double softness) {
        double outer = 1 + softness;
        distances = Stream.of(
                        HarmonicFit.steps(0, 1, 70),
                        HarmonicFit.steps(outer, outer + 1, 100),
                        HarmonicFit.steps(outer + 1.03, outer + 3, 50))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        target = Arrays.stream(distances).map(distance -> distance <= 1 ? 1 : 0).toArray();
    }

    /** Prints the table that {@code discs.txt} should hold. */
    public static void main(String[] arguments) {
        for (int components = 1; components <= DiscTable.MOST_COMPONENTS; components++) {
            for (float softness : DiscTable.SOFTNESSES) {
                StringBuilder line = new StringBuilder().append(softness);
                for (GaussianSum.Component c : design(components, softness).components()) {
                    line.append(
                            String.format(Locale.ROOT, "  %.10f %.10f %.8f %.8f", c.a(), c.b(), c.cosine(), c.sine()));
                }
                System.out.println(line);
            }
        }
    }

    static GaussianSum design(int components, double softness) {
        DiscOptimiser optimiser = new DiscOptimiser(softness);
        GaussianSum start = HarmonicFit.best(
                components,
                optimiser.distances,
                optimiser.target,
                HarmonicFit.steps(0.5, 4, 8),
                HarmonicFit.steps(1, 4, 13));
        double[] numbers = start.components().stream()
                .flatMapToDouble(c -> Arrays.stream(new double[] {c.a(), c.b(), c.cosine(), c.sine()}))
                .toArray();
        for (int power = 2; power <= LAST_POWER; power *= 2) {
            numbers = optimiser.minimise(numbers, power);
        }
        return GaussianSum.of(numbers);
    }

    private double[] minimise(double[] start, int power) {
        double[] numbers = start;
        double damping = 1e-6;
        for (int step = 0; step < STEPS_PER_POWER; step++) {
            double[][] basis = basis(numbers);
            double[] errors = errors(basis, numbers);
            double largest = Arrays.stream(errors).map(Math::abs).max().orElseThrow();
            if (largest < FINE_ENOUGH) {
                break;
            }
            // Newton's step for the p-norm is a weighted least-squares fit that removes 1/(p − 1) of each error.
            double[] weights = Arrays.stream(errors)
                    .map(error -> raise(error / largest, power - 2))
                    .toArray();
            double[] change =
                    Arrays.stream(errors).map(error -> -error / (power - 1)).toArray();
            double[] trial = LeastSquares.solve(slopes(basis, numbers), change, weights, damping);
            for (int i = 0; i < trial.length; i++) {
                trial[i] += numbers[i];
            }
            // The weights are large and cancel, so they must follow a and b exactly, not just to first order.
            double[][] moved = basis(trial);
            double[] goal = new double[target.length];
            Arrays.setAll(goal, i -> target[i] + errors[i] + change[i]);
            double[] amounts = LeastSquares.solve(moved, goal, weights, LEAST_DAMPING);
            for (int i = 0; i < amounts.length; i++) {
                trial[weightIndex(i)] = amounts[i];
            }
            if (norm(errors(moved, trial), largest, power) < norm(errors, largest, power)) {
                numbers = trial;
                damping = Math.max(LEAST_DAMPING, damping / 8);
            } else {
                damping *= 8;
            }
        }
        return numbers;
    }

    /** The damped cosine and sine of each component. */
    private double[][] basis(double[] numbers) {
        double[][] basis = new double[numbers.length / 2][distances.length];
        for (int j = 0; j < numbers.length / 4; j++) {
            for (int i = 0; i < distances.length; i++) {
                double square = distances[i] * distances[i];
                double envelope = StrictMath.exp(-numbers[4 * j] * square);
                basis[2 * j][i] = envelope * StrictMath.cos(numbers[4 * j + 1] * square);
                basis[2 * j + 1][i] = envelope * StrictMath.sin(numbers[4 * j + 1] * square);
            }
        }
        return basis;
    }

    /** The derivative of the sum by each number. */
    private double[][] slopes(double[][] basis, double[] numbers) {
        double[][] slopes = new double[numbers.length][distances.length];
        for (int j = 0; j < numbers.length; j += 4) {
            double[] cos = basis[j / 2];
            double[] sin = basis[j / 2 + 1];
            for (int i = 0; i < distances.length; i++) {
                double square = distances[i] * distances[i];
                slopes[j][i] = -square * (numbers[j + 2] * cos[i] + numbers[j + 3] * sin[i]);
                slopes[j + 1][i] = square * (numbers[j + 3] * cos[i] - numbers[j + 2] * sin[i]);
            }
            slopes[j + 2] = cos;
            slopes[j + 3] = sin;
        }
        return slopes;
    }

    private double[] errors(double[][] basis, double[] numbers) {
        double[] amounts = new double[basis.length];
        Arrays.setAll(amounts, i -> numbers[weightIndex(i)]);
        return LeastSquares.errors(basis, amounts, target);
    }

    private static int weightIndex(int column) {
        return column / 2 * 4 + 2 + column % 2;
    }

    private static double norm(double[] errors, double unit, int power) {
        double sum = 0;
        for (double error : errors) {
            sum += raise(error / unit, power);
        }
        return sum;
    }

    private static double raise(double base, int power) {
        return power == 0 ? 1 : raise(base * base, power / 2) * (power % 2 == 0 ? 1 : base);
    }
}
