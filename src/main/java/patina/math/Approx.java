package patina.math;

/**
 * Fast approximations of trigonometric and exponential functions, for use at each pixel. They are good to about 1e-6,
 * far finer than a 15-bit step, and the same on every machine. Angles are in turns.
 */
public final class Approx {
    // The vector versions of exp2 and log2 share these four.
    public static final float LN_2 = 0.6931472f;
    public static final int SQRT_HALF_BITS = 0x3f3504f3;
    public static final int FRACTION_BITS = 23;
    public static final float MAX_EXPONENT = 126;

    private static final float TAU = (float) (2 * Math.PI);

    private Approx() {}

    public static float sin(float turns) {
        float t = turns - (float) Math.rint(turns);
        float x = Math.copySign(0.25f - Math.abs(0.25f - Math.abs(t)), t) * TAU;
        float s = x * x;
        float tail = 1f / 120 + s * (-1f / 5040 + s * (1f / 362880 + s * (-1f / 39916800)));
        return x * (1 + s * (-1f / 6 + s * tail));
    }

    public static float cos(float turns) {
        return sin(0.25f - Math.abs(turns - (float) Math.rint(turns)));
    }

    /** The direction of (x, y) in -0.5..0.5: clockwise on a texture, where y points down. */
    public static float atan2(float y, float x) {
        float ax = Math.abs(x);
        float ay = Math.abs(y);
        float sum = ax + ay;
        if (sum == 0) {
            return 0;
        }
        // Measured from the diagonal, a quadrant's tangents lie in -1..1.
        float t = (ay - ax) / sum;
        float s = t * t;
        float tail = 0.19354346f + s * (-0.11643287f + s * (0.05265332f - s * 0.0117212f));
        float quadrant = 0.125f + t * (0.99997723f + s * (-0.33262348f + s * tail)) * (1 / TAU);
        return Math.copySign(x < 0 ? 0.5f - quadrant : quadrant, y);
    }

    /** Two to the power of {@code x}, which is held to -126..126. */
    public static float exp2(float x) {
        float held = Floats.clamp(x, -MAX_EXPONENT, MAX_EXPONENT);
        int whole = (int) Math.rint(held);
        float f = (held - whole) * LN_2;
        float series = 1 + f * (1 + f * (1f / 2 + f * (1f / 6 + f * (1f / 24 + f * (1f / 120 + f * (1f / 720))))));
        return series * Float.intBitsToFloat((whole + 127) << FRACTION_BITS);
    }

    /** For {@code x} above 0. A power of two is split off, which leaves a number near 1 for a short series. */
    public static float log2(float x) {
        int bits = Float.floatToRawIntBits(x);
        int exponent = (bits - SQRT_HALF_BITS) >> FRACTION_BITS;
        float mantissa = Float.intBitsToFloat(bits - (exponent << FRACTION_BITS));
        float z = (mantissa - 1) / (mantissa + 1);
        float s = z * z;
        return exponent + z * (2 / LN_2) * (1 + s * (1f / 3 + s * (1f / 5 + s * (1f / 7))));
    }

    /** Gives 0 for a base of 0 or less. */
    public static float pow(float base, float exponent) {
        return base > 0 ? exp2(exponent * log2(base)) : 0;
    }
}
