package patina.algorithm.stamp;

import java.util.Arrays;
import patina.math.RowMath;

/** The built-in stamp images: grey heights, computed at each pixel and so smooth at any size. */
public enum StampShape implements StampImage {
    DOME,
    BELL,
    CONE,
    DISC,
    PYRAMID,
    SQUARE;

    @Override
    public void shade(Stamp stamp, StampPixels pixels) {
        float[] heights = pixels.colors[0];
        if (this == PYRAMID || this == SQUARE) {
            Arrays.fill(pixels.cover, 0, pixels.count, 1);
            pixels.clip(stamp);
            for (int i = 0; i < pixels.count; i++) {
                heights[i] = Math.min(1, Math.max(Math.abs(pixels.across[i]), Math.abs(pixels.down[i])));
            }
        } else {
            measureEllipse(stamp, pixels, heights);
        }
        raise(heights, pixels.count);
        for (int plane = 1; plane < pixels.colors.length; plane++) {
            System.arraycopy(heights, 0, pixels.colors[plane], 0, pixels.count);
        }
    }

    /** The distance to the outline is what the radius lacks of 1, over the radius's rise per pixel. */
    private static void measureEllipse(Stamp stamp, StampPixels pixels, float[] radii) {
        float[] across = pixels.scratch[0];
        float[] down = pixels.scratch[1];
        float[] xs = pixels.across;
        float[] ys = pixels.down;
        float[] cover = pixels.cover;
        int count = pixels.count;
        float perWidth = 1 / (stamp.halfWidth() * stamp.halfWidth());
        float perHeight = 1 / (stamp.halfHeight() * stamp.halfHeight());
        for (int i = 0; i < count; i++) {
            across[i] = xs[i] * xs[i] + RowMath.TINY;
            down[i] = ys[i] * ys[i];
        }
        for (int i = 0; i < count; i++) {
            radii[i] = (float) Math.sqrt(across[i] + down[i]);
        }
        for (int i = 0; i < count; i++) {
            cover[i] = (float) Math.sqrt(across[i] * perWidth + down[i] * perHeight);
        }
        for (int i = 0; i < count; i++) {
            cover[i] = Math.max(0, Math.min(1, (1 - radii[i]) * radii[i] / cover[i] + 0.5f));
        }
        for (int i = 0; i < count; i++) {
            radii[i] = Math.min(1, radii[i]);
        }
    }

    /** Turns distances from the centre, 0 to 1, into heights. */
    private void raise(float[] values, int count) {
        switch (this) {
            case DOME -> {
                for (int i = 0; i < count; i++) {
                    values[i] = (float) Math.sqrt(1 - values[i] * values[i]);
                }
            }
            case BELL -> {
                for (int i = 0; i < count; i++) {
                    values[i] = 1 - values[i] * values[i] * (3 - 2 * values[i]);
                }
            }
            case CONE, PYRAMID -> {
                for (int i = 0; i < count; i++) {
                    values[i] = 1 - values[i];
                }
            }
            case DISC, SQUARE -> Arrays.fill(values, 0, count, 1);
        }
    }
}
