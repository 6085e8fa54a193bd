package patina.algorithm.weathering;

import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Carries dirt down a tiling wall, one row after another. */
public final class Runoff {
    /** Streams run at most this many pixels sideways for each one down. */
    private static final float STEEPEST_TURN = 1;

    private Runoff() {}

    /**
     * Gives each pixel the greater of its own dirt and what is left of the dirt above it.
     *
     * @param heights smooth; streams turn towards its lower side
     * @param turn pixels sideways for each pixel down, where the height changes by 1 over a pixel
     * @param length the rows over which white fades to black, where {@code reach} is white
     * @param reach the share of that length that streams keep, at each pixel
     */
    public static Texture trails(
            Texture dirt, Texture heights, float turn, float length, Texture reach, RenderContext context) {
        int width = context.width();
        Texture trails = context.allocate(Channels.GREY);
        // These two have a wrapped pixel at either end.
        float[] above = new float[width + 2];
        float[] ground = new float[width + 2];
        float[] row = new float[width];
        float[] fresh = new float[width];
        float[] fade = new float[width];
        float[] shifts = new float[width];
        // No dirt runs further than the length, so starting that far above the top makes the result tile.
        for (int at = -(int) Math.ceil(length); at < context.height(); at++) {
            context.workers().checkCancelled();
            int y = Math.floorMod(at, context.height());
            WrappedRows.pad(row, above);
            context.readGrey(heights, y, row);
            WrappedRows.pad(row, ground);
            context.readGrey(dirt, y, fresh);
            context.readGrey(reach, y, fade);
            RowMath.scale(fade, fade, length, 1e-3f);
            for (int x = 0; x < width; x++) {
                shifts[x] = (ground[x + 2] - ground[x]) * (turn / 2);
            }
            RowMath.clamp(shifts, -STEEPEST_TURN, STEEPEST_TURN);
            for (int x = 0; x < width; x++) {
                float size = Math.abs(shifts[x]);
                float here = above[x + 1];
                row[x] = here
                        + (above[x + 2] - here) * (size + shifts[x]) / 2
                        + (above[x] - here) * (size - shifts[x]) / 2
                        - 1 / fade[x];
            }
            RowMath.max(row, fresh);
            context.workers().rows().pack(row, 0, trails.plane(0), y * width, width);
        }
        return trails;
    }
}
