package patina.algorithm.pattern;

import java.util.Arrays;
import java.util.List;
import patina.math.Approx;

/**
 * The lowest of several planes, with the creases between them rounded: -log(sum of exp(-k z)) / k. Each term is a
 * factor for the column times one for the row, so a pixel costs one product for each plane.
 *
 * @param sharpness the creases are rounded over about 1 / sharpness of z
 */
record PlaneEnvelope(List<Plane> planes, float sharpness) {
    /** z = level - slopeX x - slopeY y. */
    record Plane(float level, float slopeX, float slopeY) {}

    /** Keeps each factor, and the product of two, within the range of a double. */
    private static final double MAX_POWER = 340;

    PlaneEnvelope {
        planes = List.copyOf(planes);
    }

    float at(float x, float y) {
        double sum = 0;
        for (Plane plane : planes) {
            sum += factor(plane.slopeX() * x + plane.slopeY() * y - plane.level());
        }
        return level(sum);
    }

    /** The factors of one plane for these columns. */
    double[] columnFactors(int plane, float[] xs) {
        double[] factors = new double[xs.length];
        Arrays.setAll(factors, i -> factor(planes.get(plane).slopeX() * xs[i]));
        return factors;
    }

    /** Fills the sums of one row, from each plane's {@link #columnFactors}. */
    void sums(double[][] columns, float y, double[] sums) {
        Arrays.fill(sums, 0);
        for (int i = 0; i < columns.length; i++) {
            double rowFactor = factor(planes.get(i).slopeY() * y - planes.get(i).level());
            double[] factors = columns[i];
            for (int x = 0; x < sums.length; x++) {
                sums[x] += factors[x] * rowFactor;
            }
        }
    }

    /** The z that a sum stands for. */
    float level(double sum) {
        int exponent = Math.getExponent(sum);
        float fraction = (float) Double.longBitsToDouble(Double.doubleToRawLongBits(sum) - ((long) exponent << 52));
        return -(exponent + Approx.log2(fraction)) * Approx.LN_2 / sharpness;
    }

    private double factor(float fall) {
        double power = Math.max(-MAX_POWER, Math.min(MAX_POWER, (double) sharpness * fall)) / Approx.LN_2;
        double whole = Math.rint(power);
        return Approx.exp2((float) (power - whole))
                * Double.longBitsToDouble((long) (whole + Double.MAX_EXPONENT) << 52);
    }
}
