package patina.expression.program;

import patina.math.Approx;
import patina.math.RowAngles;
import patina.math.RowMath;

/** Each {@link Primitive} as a short loop of its own, which is what the JIT needs to vectorise it. For one thread. */
final class RowPrimitives {
    /** Fills the row, which is none of the operands. */
    @FunctionalInterface
    interface RowLoop {
        void run(float[] row, float[][] operands);
    }

    private static final float TAU = (float) (2 * Math.PI);
    private static final float LN_2 = 0.6931472f;
    private static final float LOG2_E = 1.442695f;

    private final float[] spare;
    private final int seed;

    RowPrimitives(int length, int seed) {
        spare = new float[length];
        this.seed = seed;
    }

    RowLoop loop(Primitive primitive) {
        return switch (primitive) {
            case ADD -> (row, v) -> add(row, v[0], v[1]);
            case SUBTRACT -> (row, v) -> subtract(row, v[0], v[1]);
            case MULTIPLY -> (row, v) -> multiply(row, v[0], v[1]);
            case DIVIDE -> (row, v) -> divide(row, v[0], v[1]);
            case MIN -> (row, v) -> min(row, v[0], v[1]);
            case MAX -> (row, v) -> max(row, v[0], v[1]);
            case ABS -> (row, v) -> abs(row, v[0]);
            case SQRT -> (row, v) -> sqrt(row, v[0]);
            case FLOOR -> (row, v) -> floor(row, v[0]);
            case LESS -> (row, v) -> less(row, v[0], v[1]);
            case LESS_OR_EQUAL -> (row, v) -> lessOrEqual(row, v[0], v[1]);
            case EQUAL -> (row, v) -> equal(row, v[0], v[1]);
            case SELECT -> (row, v) -> select(row, v[0], v[1], v[2]);
            case EXP -> (row, v) -> exp(row, v[0]);
            case LOG -> (row, v) -> log(row, v[0]);
            case POW -> (row, v) -> pow(row, v[0], v[1]);
            case SIN -> (row, v) -> RowAngles.sin(row, turns(v[0]));
            case COS -> (row, v) -> RowAngles.cos(row, turns(v[0]));
            case ATAN2 -> (row, v) -> atan2(row, v[0], v[1]);
            case RANDOM -> (row, v) -> random(row, v[0]);
        };
    }

    private static void add(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] + b[i];
        }
    }

    private static void subtract(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] - b[i];
        }
    }

    private static void multiply(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] * b[i];
        }
    }

    private static void divide(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] / b[i];
        }
    }

    private static void min(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.min(a[i], b[i]);
        }
    }

    private static void max(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.max(a[i], b[i]);
        }
    }

    private static void abs(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Math.abs(a[i]);
        }
    }

    private static void sqrt(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) Math.sqrt(a[i]);
        }
    }

    private static void floor(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = (float) Math.floor(a[i]);
        }
    }

    private static void less(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] < b[i] ? 1 : 0;
        }
    }

    private static void lessOrEqual(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] <= b[i] ? 1 : 0;
        }
    }

    private static void equal(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] == b[i] ? 1 : 0;
        }
    }

    private static void select(float[] row, float[] a, float[] b, float[] c) {
        for (int i = 0; i < row.length; i++) {
            row[i] = a[i] != 0 ? b[i] : c[i];
        }
    }

    private static void exp(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = exp2(a[i] * LOG2_E);
        }
    }

    private static void log(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = isNormal(a[i]) ? Approx.log2(a[i]) * LN_2 : (float) StrictMath.log(a[i]);
        }
    }

    private static void pow(float[] row, float[] a, float[] b) {
        for (int i = 0; i < row.length; i++) {
            row[i] = isNormal(a[i]) ? exp2(b[i] * Approx.log2(a[i])) : (float) StrictMath.pow(a[i], b[i]);
        }
    }

    /** Whether a number is one that {@link Approx#log2} is good for. */
    private static boolean isNormal(float value) {
        return value >= Float.MIN_NORMAL && value <= Float.MAX_VALUE;
    }

    /** Keeps NaN, and gives 0 or infinity beyond the range of {@link Approx#exp2}. */
    private static float exp2(float power) {
        return Math.abs(power) <= 126 ? Approx.exp2(power) : power < 0 ? 0 : power * Float.POSITIVE_INFINITY;
    }

    /** Whole turns are taken out here already, so that even a huge angle ends up in the range that works. */
    private float[] turns(float[] radians) {
        RowMath.scale(spare, radians, 1 / TAU, 0);
        RowMath.centerWithin(spare, 1);
        return spare;
    }

    private void atan2(float[] row, float[] ys, float[] xs) {
        RowAngles.atan2(row, ys, xs, spare);
        // The quotient is 1 everywhere but at the origin, whose direction it makes 0.
        for (int i = 0; i < row.length; i++) {
            float size = Math.abs(xs[i]) + Math.abs(ys[i]);
            row[i] *= size / (size + RowMath.TINY) * TAU;
        }
    }

    private void random(float[] row, float[] a) {
        for (int i = 0; i < row.length; i++) {
            row[i] = Primitive.random(a[i], seed);
        }
    }
}
