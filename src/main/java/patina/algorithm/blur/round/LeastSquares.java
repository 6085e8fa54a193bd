package patina.algorithm.blur.round;

/** Small weighted least-squares problems, by Cholesky's method on the normal equations. */
final class LeastSquares {
    private LeastSquares() {}

    /**
     * How much of each column comes closest to the target.
     *
     * @param damping holds the answer small where columns are nearly alike; a share of each column's own energy
     */
    static double[] solve(double[][] columns, double[] target, double[] weights, double damping) {
        int count = columns.length;
        double[][] lower = new double[count][count];
        double[] answer = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                lower[i][j] = (dot(columns[i], columns[j], weights) - dot(lower[i], lower[j], j)) / lower[j][j];
            }
            double energy = dot(columns[i], columns[i], weights) * (1 + damping);
            lower[i][i] = Math.sqrt(Math.max(Double.MIN_NORMAL, energy - dot(lower[i], lower[i], i)));
            answer[i] = (dot(columns[i], target, weights) - dot(lower[i], answer, i)) / lower[i][i];
        }
        for (int i = count - 1; i >= 0; i--) {
            for (int j = i + 1; j < count; j++) {
                answer[i] -= lower[j][i] * answer[j];
            }
            answer[i] /= lower[i][i];
        }
        return answer;
    }

    /** The sum of {@code amounts} of the columns, less the target. */
    static double[] errors(double[][] columns, double[] amounts, double[] target) {
        double[] errors = new double[target.length];
        for (int i = 0; i < errors.length; i++) {
            errors[i] = -target[i];
            for (int column = 0; column < columns.length; column++) {
                errors[i] += amounts[column] * columns[column][i];
            }
        }
        return errors;
    }

    private static double dot(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += a[i] * b[i] * weights[i];
        }
        return sum;
    }

    private static double dot(double[] a, double[] b, int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
