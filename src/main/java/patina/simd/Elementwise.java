package patina.simd;

/**
 * Comparisons and functions of any floats, NaN and the infinities included. Each fills the first {@code count} elements
 * of the row, which may be one of the operands.
 */
public interface Elementwise {
    /** 1 where a is below b, and otherwise 0. */
    void less(float[] a, float[] b, float[] row, int count);

    /** 1 where a is at most b, and otherwise 0. */
    void lessOrEqual(float[] a, float[] b, float[] row, int count);

    /** 1 where a equals b, and otherwise 0. */
    void equal(float[] a, float[] b, float[] row, int count);

    /** b where a is not 0, and otherwise c. */
    void select(float[] a, float[] b, float[] c, float[] row, int count);

    /** Rounds down to a whole number. */
    void floor(float[] a, float[] row, int count);

    /** Good to about 1e-6. It is NaN below 0, and minus infinity from 0 up to the least normal float. */
    void log2(float[] a, float[] row, int count);

    /** Two to the power of a, good to about 1e-6 of the result. Beyond ±126 it is infinity or 0. */
    void exp2(float[] a, float[] row, int count);
}
