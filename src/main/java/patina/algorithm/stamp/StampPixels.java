package patina.algorithm.stamp;

import patina.texture.Channels;

/**
 * A batch of the pixels that one stamp covers. {@link StampRasteriser} fills in their positions, a {@link StampImage}
 * their colours, and {@link StampBand} blends them into the result.
 */
final class StampPixels {
    static final int CAPACITY = 1024;

    /** Where each pixel lies on the stamp, from -1 to 1. */
    final float[] across = new float[CAPACITY];

    final float[] down = new float[CAPACITY];

    /** The image's red, green and blue there, or only its grey. */
    final float[][] colors;

    final float[] cover = new float[CAPACITY];

    /** How high the image is there, if its colours are not themselves heights. */
    final float[] heights = new float[CAPACITY];

    /** For an image to compute in. */
    final float[][] scratch = new float[2][CAPACITY];

    /** Where each pixel lies on the band. */
    final int[] places = new int[CAPACITY];

    /** The band's heights, if a stamp shows only where it reaches them. Otherwise it is empty. */
    final float[] toReach;

    int count;

    StampPixels(Channels channels, float[] toReach) {
        this.toReach = toReach;
        colors = new float[channels.colors()][CAPACITY];
    }

    /** Multiplies the cover by the share of each pixel that lies within the stamp's rectangle. */
    void clip(Stamp stamp) {
        fade(across, Math.abs(stamp.halfWidth()));
        fade(down, stamp.halfHeight());
    }

    private void fade(float[] positions, float half) {
        for (int i = 0; i < count; i++) {
            cover[i] *= Math.max(0, Math.min(1, (1 - Math.abs(positions[i])) * half + 0.5f));
        }
    }
}
