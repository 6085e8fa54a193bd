package patina.filter;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;

/**
 * Rounds a field of numbers down to whole ones, with anti-aliased steps: a pixel that a step runs through gets the
 * share of it that lies above. It owns scratch rows, so each thread needs its own, and is fastest going down the rows.
 */
public final class Staircase {
    private final Frame.GreyPainter field;
    private final int height;
    private final float softness;
    private final boolean antialias;

    private final float[] left;
    private final float[] right;
    private final float[] widths;
    private float[] above;
    private float[] here;
    private float[] below;
    private int current = Integer.MIN_VALUE;

    /** Softness is the width of a step's slope in the field's units, from 0 to 1. The field wraps at the edges. */
    public Staircase(Frame.GreyPainter field, Size size, float softness, boolean antialias) {
        this.field = field;
        this.height = size.height();
        this.softness = softness;
        this.antialias = antialias;
        left = new float[size.width()];
        right = new float[size.width()];
        widths = new float[size.width()];
        above = new float[size.width()];
        here = new float[size.width()];
        below = new float[size.width()];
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
            Staircase stairs = new Staircase(squeezed, frame.size(), softness * squeeze, antialias);
            return (y, rows) -> {
                stairs.paint(y, rows[0]);
                RowMath.scale(rows[0], rows[0], 1, 1);
            };
        });
    }

    public void paint(int y, float[] row) {
        if (antialias) {
            moveTo(y);
            measureSlopes();
        } else {
            field.paint(y, here);
            Arrays.fill(widths, softness);
        }
        RowMath.round(row, here);
        float[] shortfall = left;
        measureShortfall(shortfall, here, row, widths);
        RowMath.clamp(shortfall, 0, 1);
        RowMath.add(row, shortfall, -1);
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
            field.paint(Math.floorMod(y - 1, height), above);
            field.paint(y, here);
        }
        field.paint((y + 1) % height, below);
        current = y;
    }

    private void measureSlopes() {
        RowMath.roll(left, here, here.length - 1);
        RowMath.roll(right, here, 1);
        gentlerSlope(widths, left, here, right);
        gentlerSlope(left, above, here, below);
        RowMath.length(widths, widths, left);
        RowMath.clamp(widths, softness, 1);
    }

    /**
     * The smaller of the slopes on either side, or 0 at a peak. The mean slope would draw faint outlines along cliffs
     * that cross no step.
     */
    private static void gentlerSlope(float[] slopes, float[] before, float[] at, float[] after) {
        for (int i = 0; i < slopes.length; i++) {
            slopes[i] = Math.abs(after[i] - at[i] + (before[i] - at[i]));
        }
        for (int i = 0; i < slopes.length; i++) {
            float twice = Math.abs(after[i] - before[i]) - slopes[i];
            slopes[i] = (twice + Math.abs(twice)) * 0.25f;
        }
    }

    /** The share of a pixel that lies below the nearest step, unclamped. Exactly on a hard step, it is none. */
    private static void measureShortfall(float[] shares, float[] values, float[] steps, float[] widths) {
        for (int i = 0; i < shares.length; i++) {
            shares[i] = 0.5f - (values[i] - steps[i] + RowMath.TINY) / (widths[i] + RowMath.TINY);
        }
    }
}
