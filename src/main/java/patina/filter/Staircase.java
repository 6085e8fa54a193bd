package patina.filter;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.simd.Mixes;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/**
 * Rounds a field of numbers down to whole ones, with anti-aliased steps: a pixel that a step runs through gets the
 * share of it that lies above. It owns scratch rows, so each thread needs its own, and is fastest going down the rows.
 */
public final class Staircase {
    private final Frame.GreyPainter field;
    private final Frame frame;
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
    public Staircase(Frame.GreyPainter field, Frame frame, float softness, boolean antialias) {
        this.field = field;
        this.frame = frame;
        this.softness = softness;
        this.antialias = antialias;
        left = new float[frame.width()];
        right = new float[frame.width()];
        across = new float[frame.width()];
        above = new float[frame.width()];
        here = new float[frame.width()];
        below = new float[frame.width()];
    }

    /** A single step: white where a field, which lies within ±4, is zero or more. Each thread gets its own field. */
    public static Texture mask(Supplier<Frame.GreyPainter> fields, float softness, boolean antialias, Frame frame) {
        // Squeezed to within ±0.5, the field meets no step but the one at zero.
        float squeeze = 1f / 8;
        return frame.paint(Channels.GREY, () -> {
            Frame.GreyPainter field = fields.get();
            Frame.GreyPainter squeezed = (y, row) -> {
                field.paint(y, row);
                RowMath.scale(row, row, squeeze, 0);
            };
            Staircase stairs = new Staircase(squeezed, frame, softness * squeeze, antialias);
            return (y, rows) -> {
                stairs.paint(y, rows[0]);
                RowMath.scale(rows[0], rows[0], 1, 1);
            };
        });
    }

    public void paint(int y, float[] row) {
        Mixes mixes = frame.workers().rows().mixes();
        float[] down = left;
        if (antialias) {
            moveTo(y);
            RowMath.roll(left, here, here.length - 1);
            RowMath.roll(right, here, 1);
            // The mean of both sides' slopes would draw faint outlines along cliffs that cross no step.
            mixes.gentlerSlopes(left, here, right, across);
            mixes.gentlerSlopes(above, here, below, down);
        } else {
            field.paint(y, here);
            Arrays.fill(across, 0);
            Arrays.fill(down, 0);
        }
        mixes.stairs(here, across, down, softness, row);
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
            field.paint(Math.floorMod(y - 1, frame.height()), above);
            field.paint(y, here);
        }
        field.paint((y + 1) % frame.height(), below);
        current = y;
    }
}
