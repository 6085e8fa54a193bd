package patina.math;

import java.util.Arrays;

/**
 * Arithmetic on whole rows, in place on the first argument. Each loop is short and free of branches, which is what the
 * JIT needs to vectorise it: a chain of these is several times faster than one loop that does it all.
 */
public final class RowMath {
    /** Keeps a division finite and changes no divisor that is as large as a sample's step. */
    public static final float TINY = 1e-20f;

    /** Adding 1.5 × 2²³ pushes a float's fraction out, rounding to nearest. */
    private static final float ROUNDER = 12582912f;

    private RowMath() {}

    public static void copy(float[] row, float[] source) {
        System.arraycopy(source, 0, row, 0, row.length);
    }

    public static void copy(float[][] rows, float[][] sources) {
        for (int plane = 0; plane < rows.length; plane++) {
            copy(rows[plane], sources[plane]);
        }
    }

    public static void clear(float[][] rows) {
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    /** Sets the row to {@code source * gain + offset}. The source may be the row. */
    public static void scale(float[] row, float[] source, float gain, float offset) {
        for (int i = 0; i < row.length; i++) {
            row[i] = source[i] * gain + offset;
        }
    }

    public static void add(float[] row, float[] other, float weight) {
        for (int i = 0; i < row.length; i++) {
            row[i] += other[i] * weight;
        }
    }

    /** Sets the row to {@code from - amounts}. Either may be the row. */
    public static void subtract(float[] row, float[] from, float[] amounts) {
        for (int i = 0; i < row.length; i++) {
            row[i] = from[i] - amounts[i];
        }
    }

    /** Sets the row to {@code first * second}. */
    public static void product(float[] row, float[] first, float[] second) {
        for (int i = 0; i < row.length; i++) {
            row[i] = first[i] * second[i];
        }
    }

    public static void addProduct(float[] row, float[] first, float[] second) {
        for (int i = 0; i < row.length; i++) {
            row[i] += first[i] * second[i];
        }
    }

    public static void multiply(float[] row, float[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= other[i];
        }
    }

    /** For divisors of 0 or more. Zero over zero is zero, and anything else over zero is huge. */
    public static void divide(float[] row, float[] divisors) {
        for (int i = 0; i < row.length; i++) {
            row[i] /= divisors[i] + TINY;
        }
    }

    public static void lerp(float[] row, float[] towards, float[] shares) {
        for (int i = 0; i < row.length; i++) {
            row[i] += (towards[i] - row[i]) * shares[i];
        }
    }

    public static void min(float[] row, float[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.min(row[i], other[i]);
        }
    }

    public static void max(float[] row, float[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.max(row[i], other[i]);
        }
    }

    public static void clamp(float[] row, float min, float max) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.min(max, Math.max(min, row[i]));
        }
    }

    public static void difference(float[] row, float[] other) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.abs(row[i] - other[i]);
        }
    }

    public static void abs(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.abs(row[i]);
        }
    }

    public static void sqrt(float[] row) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) Math.sqrt(row[i]);
        }
    }

    /** Sets the row to the length of each vector (x, y). Either may be the row. */
    public static void length(float[] row, float[] xs, float[] ys) {
        squaredLength(row, xs, ys);
        sqrt(row);
    }

    public static void squaredLength(float[] row, float[] xs, float[] ys) {
        for (int i = 0; i < row.length; i++) {
            row[i] = xs[i] * xs[i] + ys[i] * ys[i];
        }
    }

    /** The greatest of the row's numbers and 0. */
    public static float highest(float[] row) {
        float highest = 0;
        for (float value : row) {
            if (value > highest) {
                highest = value;
            }
        }
        return highest;
    }

    /** Takes out whole periods, to leave each number within half a period of zero. */
    public static void centerWithin(float[] row, float period) {
        float frequency = 1 / period;
        for (int i = 0; i < row.length; i++) {
            row[i] -= (row[i] * frequency + ROUNDER - ROUNDER) * period;
        }
    }

    /** Sets the row to {@code first + i * step}. */
    public static void count(float[] row, float first, float step) {
        for (int i = 0; i < row.length; i++) {
            row[i] = first + i * step;
        }
    }
}
