package patina.algorithm.color;

import patina.texture.Samples;

/** Converts sRGB values to linear light. {@link patina.simd.Tones#encode} goes the other way. */
public final class LinearLight {
    private LinearLight() {}

    public static float of(float encoded) {
        return (float) (encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4));
    }

    public static void decode(short[] samples, int from, float[] row, int to, int count) {
        float[] table = Table.BY_SAMPLE;
        for (int i = 0; i < count; i++) {
            row[to + i] = table[samples[from + i] & Samples.ONE];
        }
    }

    private static final class Table {
        static final float[] BY_SAMPLE = new float[Samples.ONE + 1];

        static {
            for (int sample = 0; sample <= Samples.ONE; sample++) {
                BY_SAMPLE[sample] = of(Samples.toFloat(sample));
            }
        }
    }
}
