package patina.math;

/**
 * Trigonometry on whole rows, as good as {@link Approx}'s but in loops that the JIT vectorises, which rules out
 * branches and {@code copySign}. Angles are in turns, within ±2²².
 */
public final class RowAngles {
    private static final float TAU = (float) (2 * Math.PI);

    private RowAngles() {}

    /** Sets the row to the sine of each angle. The angles are used up. */
    public static void sin(float[] row, float[] turns) {
        RowMath.scale(turns, turns, 1, -0.25f);
        cos(row, turns);
    }

    /** Sets the row to the cosine of each angle. The angles are used up. */
    public static void cos(float[] row, float[] turns) {
        RowMath.centerWithin(turns, 1);
        // The complement, in radians, has the same sine and is within a quarter turn of zero.
        for (int i = 0; i < row.length; i++) {
            turns[i] = (0.25f - Math.abs(turns[i])) * TAU;
        }
        for (int i = 0; i < row.length; i++) {
            float s = turns[i] * turns[i];
            row[i] = (-1f / 5040 + s * (1f / 362880 - s * (1f / 39916800))) * s;
        }
        for (int i = 0; i < row.length; i++) {
            float s = turns[i] * turns[i];
            row[i] = ((row[i] + 1f / 120) * s - 1f / 6) * s;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] + 1) * turns[i];
        }
    }

    /** Sets the row to the direction of each (x, y) in -0.5..0.5, clockwise on a texture. The spare row is spoilt. */
    public static void atan2(float[] row, float[] ys, float[] xs, float[] spare) {
        // Measured from the diagonal, a quadrant's tangents lie in -1..1.
        for (int i = 0; i < row.length; i++) {
            spare[i] = (Math.abs(ys[i]) - Math.abs(xs[i])) / (Math.abs(ys[i]) + Math.abs(xs[i]) + RowMath.TINY);
        }
        for (int i = 0; i < row.length; i++) {
            float s = spare[i] * spare[i];
            row[i] = (-0.11643287f + s * (0.05265332f - s * 0.0117212f)) * s;
        }
        for (int i = 0; i < row.length; i++) {
            float s = spare[i] * spare[i];
            row[i] = ((row[i] + 0.19354346f) * s - 0.33262348f) * s;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = (row[i] + 0.99997723f) * spare[i] * (1 / TAU) - 0.125f;
        }
        takeSigns(row, xs);
        RowMath.scale(row, row, 1, 0.25f);
        takeSigns(row, ys);
    }

    /** Negates the row where the signs are below zero. */
    private static void takeSigns(float[] row, float[] signs) {
        for (int i = 0; i < row.length; i++) {
            float sign = signs[i] + RowMath.TINY;
            row[i] *= sign / Math.abs(sign);
        }
    }
}
