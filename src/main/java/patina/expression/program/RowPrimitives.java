package patina.expression.program;

import patina.math.RowAngles;
import patina.math.RowMath;
import patina.simd.Elementwise;
import patina.work.Workers;

/** Each {@link Primitive} on rows, for one thread. A short loop apiece is what the JIT needs to vectorise them. */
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
    private final Workers workers;

    RowPrimitives(int length, int seed, Workers workers) {
        spare = new float[length];
        this.seed = seed;
        this.workers = workers;
    }

    RowLoop loop(Primitive primitive) {
        return switch (primitive) {
            case ADD -> (row, v) -> add(row, v[0], v[1]);
            case SUBTRACT -> (row, v) -> RowMath.subtract(row, v[0], v[1]);
            case MULTIPLY -> (row, v) -> RowMath.product(row, v[0], v[1]);
            case DIVIDE -> (row, v) -> divide(row, v[0], v[1]);
            case MIN -> (row, v) -> min(row, v[0], v[1]);
            case MAX -> (row, v) -> max(row, v[0], v[1]);
            case ABS -> (row, v) -> abs(row, v[0]);
            case SQRT -> (row, v) -> sqrt(row, v[0]);
            case FLOOR -> (row, v) -> elementwise().floor(v[0], row, 0, row.length);
            case LESS -> (row, v) -> elementwise().less(v[0], v[1], row, 0, row.length);
            case LESS_OR_EQUAL -> (row, v) -> elementwise().lessOrEqual(v[0], v[1], row, 0, row.length);
            case EQUAL -> (row, v) -> elementwise().equal(v[0], v[1], row, 0, row.length);
            case SELECT -> (row, v) -> elementwise().select(v[0], v[1], v[2], row, 0, row.length);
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

    private void exp(float[] row, float[] a) {
        RowMath.scale(row, a, LOG2_E, 0);
        elementwise().exp2(row, row, 0, row.length);
    }

    private void log(float[] row, float[] a) {
        elementwise().log2(a, row, 0, row.length);
        RowMath.scale(row, row, LN_2, 0);
    }

    private void pow(float[] row, float[] bases, float[] exponents) {
        elementwise().log2(bases, row, 0, row.length);
        RowMath.multiply(row, exponents);
        elementwise().exp2(row, row, 0, row.length);
        // Logarithms miss the cases that have a result although the base is 0 or less, such as 0^0 and (-2)^9.
        for (int i = nextNaN(row, 0); i < row.length; i = nextNaN(row, i + 1)) {
            row[i] = (float) StrictMath.pow(bases[i], exponents[i]);
        }
    }

    /** The row's length if there is none. A loop with no call in it is much the faster. */
    private static int nextNaN(float[] row, int from) {
        for (int i = from; i < row.length; i++) {
            if (Float.isNaN(row[i])) {
                return i;
            }
        }
        return row.length;
    }

    private Elementwise elementwise() {
        return workers.rows().elementwise();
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

    /** The operand is mostly flat within a brick or a cell, so a number serves until that changes. */
    private void random(float[] row, float[] a) {
        float last = Float.NaN;
        float number = 0;
        for (int i = 0; i < row.length; i++) {
            if (a[i] != last) {
                last = a[i];
                number = Primitive.random(last, seed);
            }
            row[i] = number;
        }
    }
}
