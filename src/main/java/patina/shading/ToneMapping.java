package patina.shading;

import patina.algorithm.color.LinearLight;
import patina.math.Approx;
import patina.math.Floats;
import patina.texture.Samples;

/** Converts between linear light and sRGB samples, and compresses bright light into the screen's range. */
final class ToneMapping {
    /** Below this, colours come out as they were painted; above it they ease towards white. */
    private static final float SHOULDER = 0.5f;

    /** About what every surface mirrors, which would otherwise wash out dark and saturated colours. */
    private static final float VEIL = 0.012f;

    /** The share of light beyond white that spills into the other channels. */
    private static final float SPILL = 0.015f;

    private static final short[] LINEAR = new short[Samples.ONE + 1];

    /** Enough for straight lines between them to stay within a twentieth of an 8-bit step. */
    private static final int CELLS = 2048;

    private static final float[] SRGB = new float[CELLS + 2];

    static {
        for (int cell = 0; cell < SRGB.length; cell++) {
            float linear = (float) cell / CELLS;
            SRGB[cell] = linear <= 0.0031308f ? 12.92f * linear : 1.055f * Approx.pow(linear, 1 / 2.4f) - 0.055f;
        }
        for (int sample = 0; sample < LINEAR.length; sample++) {
            LINEAR[sample] = Samples.fromFloat(LinearLight.of(Samples.toFloat(sample)));
        }
    }

    private ToneMapping() {}

    static short linear(short srgb) {
        return LINEAR[srgb];
    }

    static float luminance(float red, float green, float blue) {
        return 0.2126f * red + 0.7152f * green + 0.0722f * blue;
    }

    /** For light in 0..1. */
    static float srgb(float linear) {
        float place = Floats.saturate(linear) * CELLS;
        int cell = (int) place;
        return Floats.lerp(SRGB[cell], SRGB[cell + 1], place - cell);
    }

    /** Brings any light into 0..1. As on film, a bright orange goes through yellow to white. */
    static void expose(Vector3 light) {
        float least = Math.min(light.x, Math.min(light.y, light.z));
        float veil = VEIL * least / (least + VEIL);
        light.set(light.x - veil, light.y - veil, light.z - veil);
        float spill = SPILL * Math.max(0, Math.max(light.x, Math.max(light.y, light.z)) - 1);
        light.set(eased(light.x + spill), eased(light.y + spill), eased(light.z + spill));
    }

    private static float eased(float light) {
        float over = (light - SHOULDER) / (1 - SHOULDER);
        return over <= 0 ? light : 1 - (1 - SHOULDER) / (1 + over + 0.25f * over * over);
    }
}
