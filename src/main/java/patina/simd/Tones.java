package patina.simd;

/**
 * Row primitives that premultiply colours by alpha before a blur, and undo that and encode linear light as sRGB after
 * it.
 */
public interface Tones {
    /** Multiplies {@code count} floats by as many 15-bit alphas. */
    void weigh(short[] alphas, int from, float[] row, int to, int count);

    /** Divides the first {@code count} floats by their weights, or takes the fallback where a weight rounds to 0. */
    void unweigh(float[] row, float[] weights, float[] fallback, int done, int count);

    /** {@link #unweigh} and {@link Rows#pack} in one, with samples as the fallback, at the same index as the result. */
    void unweighToSamples(float[] row, float[] weights, short[] fallback, short[] samples, int to, int done, int count);

    /** Turns the first {@code count} floats from linear light into sRGB, to a quarter of a step. It does not clamp. */
    void encode(float[] row, int done, int count);
}
