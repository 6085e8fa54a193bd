package patina.texture;

import patina.math.Floats;

/** Conversions of one 15-bit sample. For whole rows, {@link patina.simd.Rows} does the same faster. */
public final class Samples {
    public static final short ONE = 32767;
    public static final float STEP = 1f / ONE;

    private Samples() {}

    public static float toFloat(int sample) {
        return sample * STEP;
    }

    public static short fromFloat(float value) {
        return (short) Math.rint(Floats.saturate(value) * ONE);
    }

    /** From an integer sample whose white is {@code max}, at most 65535. */
    public static short fromRange(int value, int max) {
        return (short) ((value * ONE + max / 2) / max);
    }

    /** To an integer sample whose white is {@code max}, at most 65535. */
    public static int toRange(int sample, int max) {
        return (sample * max + ONE / 2) / ONE;
    }
}
