package patina.algorithm.surface;

import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Finds the slopes of a height map, row by row and across the seams. Each thread needs its own. */
public final class Slopes {
    /** The weight of each neighbouring line in Scharr's operator, whose directions are truer than Sobel's. */
    private static final float SCHARR = 3 / 16f;

    private final RenderContext context;
    private final short[] heights;
    private final float side;
    private final float middle;
    private final float[] above;
    private final float[] level;
    private final float[] below;

    /**
     * @param gain the factor on a change of height per pixel
     * @param sharp looks at four neighbours in place of eight
     */
    public Slopes(RenderContext context, Texture heights, float gain, boolean sharp) {
        this.context = context;
        this.heights = heights.plane(0);
        side = sharp ? 0 : SCHARR * gain / 2;
        middle = gain / 2 - 2 * side;
        above = new float[context.width()];
        level = new float[context.width()];
        below = new float[context.width()];
    }

    /** Gives the rise to the right and the rise downwards. */
    public void read(int y, float[] right, float[] down) {
        WrappedRows.read(context, heights, 0, y - 1, above);
        WrappedRows.read(context, heights, 0, y, level);
        WrappedRows.read(context, heights, 0, y + 1, below);
        RowMath.subtract(down, below, above);
        smooth(above, level, below, right);
        WrappedRows.rotate(right, 0, -1, above);
        WrappedRows.rotate(right, 0, 1, below);
        RowMath.subtract(right, below, above);
        WrappedRows.rotate(down, 0, -1, above);
        WrappedRows.rotate(down, 0, 1, below);
        smooth(above, down, below, down);
    }

    private void smooth(float[] before, float[] at, float[] after, float[] result) {
        for (int x = 0; x < result.length; x++) {
            result[x] = (before[x] + after[x]) * side + at[x] * middle;
        }
    }
}
