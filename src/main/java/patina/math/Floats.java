package patina.math;

/** Small functions on single numbers, such as clamping and interpolation. */
public final class Floats {
    private Floats() {}

    public static float clamp(float value, float min, float max) {
        return value > min ? (value < max ? value : max) : min;
    }

    /** Clamps to 0..1; NaN becomes 0. */
    public static float saturate(float value) {
        return clamp(value, 0, 1);
    }

    public static float lerp(float from, float to, float share) {
        return from + (to - from) * share;
    }

    /** Rises from 0 at 0 to 1 at 1, level at both ends and beyond them. */
    public static float smoothstep(float value) {
        float t = saturate(value);
        return t * t * (3 - 2 * t);
    }

    /** The weight that Catmull–Rom interpolation gives a sample at a distance from 0 to 2. */
    public static double catmullRom(double x) {
        return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2;
    }

    public static int floor(float value) {
        return (int) Math.floor(value);
    }

    public static float fraction(float value) {
        return value - (float) Math.floor(value);
    }

    public static float length(float x, float y) {
        return (float) Math.sqrt(x * x + y * y);
    }

    /** An integer that sorts as the number does. Unlike floats, integers can be chosen between with no branch. */
    public static int rank(float value) {
        int bits = Float.floatToRawIntBits(value);
        return bits ^ (bits >> 31 >>> 1);
    }
}
