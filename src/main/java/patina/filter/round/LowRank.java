package patina.filter.round;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import patina.filter.convolution.SeparableTerm;
import patina.filter.convolution.Weights;

/**
 * Finds the fewest separable passes that make a round kernel. N complex Gaussians are 2N real passes, but those are
 * much alike and mostly cancel. The eigenvectors of the sampled kernel span the same passes without the overlap, so
 * about half as many do, and their weights are small enough for floats.
 */
final class LowRank {
    /** The share of the kernel's weight that may be misplaced. No picture can change by more than half of it. */
    private static final double TOLERANCE = 0.005;

    private static final int MOST_SWEEPS = 30;

    private LowRank() {}

    /** Terms that sum to 1, for weights that are symmetric about both axes and both diagonals. */
    static List<SeparableTerm> terms(Weights weights) {
        return terms(weights, 0);
    }

    /** For a caller that will add {@code spare} terms of its own. */
    static List<SeparableTerm> terms(Weights weights, int spare) {
        int size = weights.reach() + 1;
        double sum = weights.sum();
        double[][] rest = new double[size][size];
        double[][] matrix = new double[size][size];
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                rest[y][x] = weights.at(x, y) / sum;
                matrix[y][x] = rest[y][x] * Math.sqrt(copies(x) * copies(y));
            }
        }
        double[][] vectors = diagonalise(matrix);
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(matrix[i][i])))
                .toList();
        List<SeparableTerm> terms = new ArrayList<>();
        for (int index : order) {
            List<Double> taps = IntStream.range(0, size)
                    .mapToObj(t -> vectors[index][t] / Math.sqrt(copies(t)))
                    .toList();
            terms.add(new SeparableTerm(matrix[index][index], taps));
            // Passes down come in fours, so the rest of a four costs little.
            if (subtract(terms.get(terms.size() - 1), rest) <= TOLERANCE && (terms.size() + spare) % 4 == 0) {
                break;
            }
        }
        double kept = terms.stream().map(LowRank::sum).reduce(0.0, Double::sum);
        return terms.stream()
                .map(term -> new SeparableTerm(term.gain() / kept, term.taps()))
                .toList();
    }

    /** How often a tap occurs in a whole row. */
    private static int copies(int tap) {
        return tap == 0 ? 1 : 2;
    }

    private static double sum(SeparableTerm term) {
        double row = 0;
        for (int t = 0; t <= term.reach(); t++) {
            row += copies(t) * term.taps().get(t);
        }
        return term.gain() * row * row;
    }

    /** Returns the size of what remains. */
    private static double subtract(SeparableTerm term, double[][] rest) {
        double remains = 0;
        for (int y = 0; y < rest.length; y++) {
            for (int x = 0; x < rest.length; x++) {
                rest[y][x] -= term.at(x, y);
                remains += copies(x) * copies(y) * Math.abs(rest[y][x]);
            }
        }
        return remains;
    }

    /** Jacobi's method: leaves the eigenvalues on the diagonal, and returns the eigenvectors as rows. */
    private static double[][] diagonalise(double[][] matrix) {
        int size = matrix.length;
        double[][] vectors = new double[size][size];
        for (int i = 0; i < size; i++) {
            vectors[i][i] = 1;
        }
        double negligible = 1e-6 / (size * size);
        boolean turned = true;
        for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
            turned = false;
            for (int p = 0; p < size; p++) {
                for (int q = p + 1; q < size; q++) {
                    if (Math.abs(matrix[p][q]) > negligible) {
                        cancel(matrix, vectors, p, q);
                        turned = true;
                    }
                }
            }
        }
        return vectors;
    }

    private static void cancel(double[][] matrix, double[][] vectors, int p, int q) {
        double cotangent = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q]);
        double tan = Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
        double cos = 1 / Math.sqrt(tan * tan + 1);
        double sin = tan * cos;
        turn(matrix[p], matrix[q], cos, sin);
        turn(vectors[p], vectors[q], cos, sin);
        for (double[] row : matrix) {
            double held = row[p];
            row[p] = cos * held - sin * row[q];
            row[q] = sin * held + cos * row[q];
        }
    }

    private static void turn(double[] a, double[] b, double cos, double sin) {
        for (int i = 0; i < a.length; i++) {
            double held = a[i];
            a[i] = cos * held - sin * b[i];
            b[i] = sin * held + cos * b[i];
        }
    }
}
