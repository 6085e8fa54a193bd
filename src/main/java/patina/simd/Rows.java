package patina.simd;

/** Inner loops over rows of samples. Every implementation gives the same bits. */
public interface Rows {
    /** Turns {@code count} 15-bit samples into floats in 0..1. */
    void unpack(short[] samples, int from, float[] row, int to, int count);

    /** Turns {@code count} floats into 15-bit samples: clamped to 0..1, rounded to nearest, NaN as 0. */
    void pack(float[] row, int from, short[] samples, int to, int count);

    Tones tones();

    Boxes boxes();

    Lookups lookups();

    Taps taps();

    Mixes mixes();

    Elementwise elementwise();
}
