package patina.simd;

/** The plain loops, which define what {@link Rows} computes. */
record ScalarRows(Tones tones, Boxes boxes, Lookups lookups, Taps taps, Mixes mixes, Elementwise elementwise)
        implements Rows {
    static final float ONE = 32767;
    static final float STEP = 1 / ONE;

    /** Adding 1.5 × 2²³ pushes a float's fraction out, so the low bits of the sum are the nearest integer. */
    static final float ROUNDER = 12582912f;

    /** Floats above 0 are in the same order as their bits, and the least of two integers is cheaper to find. */
    static final int BITS_OF_ONE = Float.floatToRawIntBits(1);

    ScalarRows() {
        this(
                new ScalarTones(),
                new ScalarBoxes(),
                new ScalarLookups(),
                new ScalarTaps(),
                new ScalarMixes(),
                new ScalarElementwise());
    }

    @Override
    public void unpack(short[] samples, int from, float[] row, int to, int count) {
        for (int i = 0; i < count; i++) {
            row[to + i] = samples[from + i] * STEP;
        }
    }

    @Override
    public void pack(float[] row, int from, short[] samples, int to, int count) {
        for (int i = 0; i < count; i++) {
            samples[to + i] = sample(row[from + i]);
        }
    }

    static short sample(float value) {
        float clamped = value > 0 ? (value < 1 ? value : 1) : 0;
        return (short) Float.floatToRawIntBits(clamped * ONE + ROUNDER);
    }
}
