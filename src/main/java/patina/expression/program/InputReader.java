package patina.expression.program;

/**
 * A formula's connected inputs, as one thread sees them. Inputs count from 0 for {@code a}, and planes are numbered as
 * in {@link PlaneLayout}. Rows are filled from index 0, with {@code count} values in 0..1, and {@code count} is at
 * most {@link PixelProgram#MAX_RUN}.
 */
public interface InputReader {
    /** Reads one plane from pixel (x, y) to the right. The run stays within that row of the picture. */
    void read(int input, int plane, int x, int y, int count, float[] row);

    /**
     * Reads all the input's planes at each (u, v), bilinearly and wrapping, where the picture spans 0..1. They are read
     * together because they share their weights. The coordinates may be any float, NaN too, and must be left unchanged.
     *
     * @param rows four rows, of which the input's planes fill the first
     */
    void sample(int input, float[] us, float[] vs, int count, float[][] rows);
}
