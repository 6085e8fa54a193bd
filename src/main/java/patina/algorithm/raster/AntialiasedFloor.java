package patina.algorithm.raster;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Mixes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * Rounds a field of numbers down to whole ones, with anti-aliased steps: a pixel that a step runs through gets the
 * share of it that lies above. It owns scratch rows, so each thread needs its own, and is fastest going down the rows.
 */
public final class AntialiasedFloor {
    private final RenderContext.GreyPainter field;
    private final RenderContext context;
    private final float softness;
    private final boolean antialias;

    private final float[] left;
    private final float[] right;
    private final float[] across;
    private float[] above;
    private float[] here;
    private float[] below;
    private int current = Integer.MIN_VALUE;

    /** Softness is the width of a step's slope in the field's units, from 0 to 1. The field wraps at the edges. */
    public AntialiasedFloor(RenderContext.GreyPainter field, RenderContext context, float softness, boolean antialias) {
        this.field = field;
        this.context = context;
        this.softness = softness;
        this.antialias = antialias;
        left = new float[context.width()];
        right = new float[context.width()];
        across = new float[context.width()];
        above = new float[context.width()];
        here = new float[context.width()];
        below = new float[context.width()];
    }

    /** A single step: white where a field, which lies within ±4, is zero or more. Each thread gets its own field. */
    public static Texture mask(
            Supplier<RenderContext.GreyPainter> fields, float softness, boolean antialias, RenderContext context) {
        // Squeezed to within ±0.5, the field meets no step but the one at zero.
        float squeeze = 1f / 8;
        return context.paint(Channels.GREY, () -> {
            RenderContext.GreyPainter field = fields.get();
            RenderContext.GreyPainter squeezed = (y, row) -> {
                field.paint(y, row);
                RowMath.scale(row, row, squeeze, 0);
            };
            AntialiasedFloor floor = new AntialiasedFloor(squeezed, context, softness * squeeze, antialias);
            return (y, rows) -> {
                floor.paint(y, rows[0]);
                RowMath.scale(rows[0], rows[0], 1, 1);
            };
        });
    }

    public void paint(int y, float[] row) {
        Mixes mixes = context.workers().rows().mixes();
        float[] down = left;
        if (antialias) {
            moveTo(y);
            WrappedRows.rotate(here, 0, -1, left);
            WrappedRows.rotate(here, 0, 1, right);
            // The mean of both sides' slopes would draw faint outlines along cliffs that cross no step.
            mixes.gentlerSlopes(left, here, right, across, 0);
            mixes.gentlerSlopes(above, here, below, down, 0);
        } else {
            field.paint(y, here);
            Arrays.fill(across, 0);
            Arrays.fill(down, 0);
        }
        mixes.stairs(here, across, down, softness, row, 0);
    }

    /** The field itself, in the row last painted. */
    public float[] field() {
        return here;
    }

    private void moveTo(int y) {
        if (y == current + 1) {
            float[] spare = above;
            above = here;
            here = below;
            below = spare;
        } else {
            field.paint(Math.floorMod(y - 1, context.height()), above);
            field.paint(y, here);
        }
        field.paint((y + 1) % context.height(), below);
        current = y;
    }
}
