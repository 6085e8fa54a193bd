package patina.simd;

/** The plain loops, which define what {@link Elementwise} computes. */
final class ScalarElementwise implements Elementwise {
    static final float LN_2 = 0.6931472f;
    static final int BITS_OF_SQRT_HALF = 0x3f3504f3;
    static final int FRACTION_BITS = 23;
    static final float MOST_EXPONENT = 126;

    @Override
    public void less(float[] a, float[] b, float[] row, int count) {
        less(a, b, row, 0, count);
    }

    static void less(float[] a, float[] b, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = a[i] < b[i] ? 1 : 0;
        }
    }

    @Override
    public void lessOrEqual(float[] a, float[] b, float[] row, int count) {
        lessOrEqual(a, b, row, 0, count);
    }

    static void lessOrEqual(float[] a, float[] b, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = a[i] <= b[i] ? 1 : 0;
        }
    }

    @Override
    public void equal(float[] a, float[] b, float[] row, int count) {
        equal(a, b, row, 0, count);
    }

    static void equal(float[] a, float[] b, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = a[i] == b[i] ? 1 : 0;
        }
    }

    @Override
    public void select(float[] a, float[] b, float[] c, float[] row, int count) {
        select(a, b, c, row, 0, count);
    }

    static void select(float[] a, float[] b, float[] c, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = a[i] != 0 ? b[i] : c[i];
        }
    }

    @Override
    public void floor(float[] a, float[] row, int count) {
        floor(a, row, 0, count);
    }

    static void floor(float[] a, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = (float) Math.floor(a[i]);
        }
    }

    @Override
    public void log2(float[] a, float[] row, int count) {
        log2(a, row, 0, count);
    }

    static void log2(float[] a, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = log2(a[i]);
        }
    }

    @Override
    public void exp2(float[] a, float[] row, int count) {
        exp2(a, row, 0, count);
    }

    static void exp2(float[] a, float[] row, int from, int count) {
        for (int i = from; i < count; i++) {
            row[i] = exp2(a[i]);
        }
    }

    /** Splits off a power of two, to leave a number near 1 for the series of the inverse hyperbolic tangent. */
    private static float log2(float x) {
        if (!(x >= Float.MIN_NORMAL && x <= Float.MAX_VALUE)) {
            return x < 0 ? Float.NaN : x < Float.MIN_NORMAL ? Float.NEGATIVE_INFINITY : x;
        }
        int bits = Float.floatToRawIntBits(x);
        int exponent = (bits - BITS_OF_SQRT_HALF) >> FRACTION_BITS;
        float mantissa = Float.intBitsToFloat(bits - (exponent << FRACTION_BITS));
        float z = (mantissa - 1) / (mantissa + 1);
        float s = z * z;
        return (((s * (1f / 7) + 1f / 5) * s + 1f / 3) * s + 1) * z * (2 / LN_2) + exponent;
    }

    /** A series gives the power of the fraction, and the whole part goes straight into a float's exponent. */
    private static float exp2(float x) {
        if (Math.abs(x) > MOST_EXPONENT) {
            return x > 0 ? Float.POSITIVE_INFINITY : 0;
        }
        float shifted = x + ScalarRows.ROUNDER;
        float f = (x - (shifted - ScalarRows.ROUNDER)) * LN_2;
        float series = (((((f * (1f / 720) + 1f / 120) * f + 1f / 24) * f + 1f / 6) * f + 0.5f) * f + 1) * f + 1;
        int power = (Float.floatToRawIntBits(shifted) << FRACTION_BITS) + ScalarRows.BITS_OF_ONE;
        return series * Float.intBitsToFloat(power);
    }
}
