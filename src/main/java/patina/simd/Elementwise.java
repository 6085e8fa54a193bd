package patina.simd;

import patina.math.Hash;
import patina.math.RowMath;

/**
 * Comparisons and functions of any floats, NaN and the infinities included. Each fills the first {@code count} elements
 * of the row, which may be one of the operands. The last few are steps of single nodes, and work on whole rows.
 */
public interface Elementwise {
    /** The low bits of a squared distance in {@link #keepNearestTwo}, which are given over to its point's number. */
    int NUMBER_BITS = 15;

    /**
     * A numbered point that strays from a centre by up to {@code reach} on each axis: across by a hash, and down by the
     * hash's low half.
     */
    record StrayPoint(int number, float centreX, float centreY, float reach) {
        public float x(int hash) {
            return centreX + reach * Hash.signed(hash);
        }

        public float y(int hash) {
            return centreY + reach * Hash.signed(hash << 16);
        }
    }

    /** 1 where a is below b, and otherwise 0. */
    void less(float[] a, float[] b, float[] row, int done, int count);

    /** 1 where a is at most b, and otherwise 0. */
    void lessOrEqual(float[] a, float[] b, float[] row, int done, int count);

    /** 1 where a equals b, and otherwise 0. */
    void equal(float[] a, float[] b, float[] row, int done, int count);

    /** b where a is not 0, and otherwise c. */
    void select(float[] a, float[] b, float[] c, float[] row, int done, int count);

    /** Rounds down to a whole number. */
    void floor(float[] a, float[] row, int done, int count);

    /** Good to about 1e-6. It is NaN below 0, and minus infinity from 0 up to the least normal float. */
    void log2(float[] a, float[] row, int done, int count);

    /** Two to the power of a, good to about 1e-6 of the result. Beyond ±126 it is infinity or 0. */
    void exp2(float[] a, float[] row, int done, int count);

    /**
     * Fills the whole row with the sine of the steepest slope from each height to the three samples in its place.
     *
     * @param gains for each row of samples, the slope that a rise from 0 to 1 makes; finite, as are the heights
     * @param least no slope counts as lower than this
     * @param spare a row that is spoilt
     */
    void horizons(float[] heights, short[][] samples, float[] gains, float least, float[] spare, float[] row, int done);

    /**
     * One step of a search for the two points nearest to each place (x, y). It keeps the bits of their squared
     * distances, which sort as the floats do, in the whole of {@code first} and {@code second}.
     */
    void keepNearestTwo(StrayPoint point, int[] hashes, float[] xs, float[] ys, int[] first, int[] second, int done);

    /** Raises a whole row to a power above 0. What is below 0 becomes 0, but a power of 1 changes nothing. */
    default void pow(float[] row, float exponent) {
        if (exponent != 1) {
            RowMath.clamp(row, 0, Float.MAX_VALUE);
            log2(row, row, 0, row.length);
            RowMath.scale(row, row, exponent, 0);
            exp2(row, row, 0, row.length);
        }
    }
}
