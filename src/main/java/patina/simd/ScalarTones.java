package patina.simd;

/** The plain loops, which define what {@link Tones} computes. */
final class ScalarTones implements Tones {
    static final float LEAST_WEIGHT = ScalarRows.STEP / 2;

    /** Below this much light, sRGB is a straight line. */
    static final float TOE = 0.0031308f;

    static final float TOE_SLOPE = 12.92f;

    // Above the toe, sRGB as a polynomial in the fourth root of the light.
    static final float C0 = -0.061340153f;
    static final float C1 = 0.16202572f;
    static final float C2 = 1.2554061f;
    static final float C3 = -0.57748514f;
    static final float C4 = 0.2895346f;
    static final float C5 = -0.06814769f;

    @Override
    public void weigh(short[] alphas, int from, float[] row, int to, int count) {
        for (int i = 0; i < count; i++) {
            row[to + i] *= alphas[from + i] * ScalarRows.STEP;
        }
    }

    @Override
    public void unweigh(float[] row, float[] weights, float[] fallback, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = weights[i] > LEAST_WEIGHT ? row[i] / weights[i] : fallback[i];
        }
    }

    @Override
    public void unweighToSamples(
            float[] row, float[] weights, short[] fallback, short[] samples, int to, int done, int count) {
        for (int i = done; i < count; i++) {
            samples[to + i] = weights[i] > LEAST_WEIGHT ? ScalarRows.sample(row[i] / weights[i]) : fallback[to + i];
        }
    }

    @Override
    public void encode(float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            float light = row[i];
            float u = (float) Math.sqrt((float) Math.sqrt(light > 2 ? 2 : light));
            row[i] = light > TOE ? ((((u * C5 + C4) * u + C3) * u + C2) * u + C1) * u + C0 : light * TOE_SLOPE;
        }
    }
}
