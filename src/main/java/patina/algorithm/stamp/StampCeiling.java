package patina.algorithm.stamp;

import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * The most that a bilinear read of a picture can give at each place. One look at it shows that a stamp is clear or
 * buried at a pixel, which in a heap is so for most. Threads may share one.
 */
final class StampCeiling {
    private static final short CLEAR = -1;

    private final int width;
    private final int height;
    private final boolean grey;

    /** For each pixel, the highest of it and its three neighbours to the right and below, unless all are clear. */
    private final short[] highest;

    StampCeiling(Texture picture, RenderContext context) {
        width = picture.width();
        height = picture.height();
        grey = !picture.channels().isColor();
        highest = new short[picture.size().pixels()];
        short[] greys = picture.plane(0);
        boolean opaque = !picture.channels().hasAlpha();
        short[] alphas = opaque ? greys : picture.alphaPlane();
        context.resized(picture.size()).forEachRow(() -> y -> {
            int below = y + 1 < height ? width : 0;
            for (int at = y * width, last = at + width - 1; at <= last; at++) {
                int next = Math.min(last, at + 1);
                boolean shows = opaque || (alphas[at] | alphas[next] | alphas[at + below] | alphas[next + below]) != 0;
                int top = Math.max(Math.max(greys[at], greys[next]), Math.max(greys[at + below], greys[next + below]));
                highest[at] = shows ? (short) top : CLEAR;
            }
        });
    }

    /** Takes the pixels at which the stamp cannot show out of the batch. */
    void dropHidden(Stamp.Tone tone, StampPixels pixels) {
        float[] acrosses = pixels.across;
        float[] downs = pixels.down;
        int[] places = pixels.places;
        float[] toReach = pixels.toReach;
        boolean buries = grey && toReach.length > 0;
        int kept = 0;
        for (int i = 0, count = pixels.count; i < count; i++) {
            float across = acrosses[i];
            float down = downs[i];
            int top = highest[within(down, height) * width + within(across, width)];
            // One step more allows for rounding.
            if (top != CLEAR
                    && (!buries || tone.height((top + 1) * Samples.STEP, across, down) >= toReach[places[i]])) {
                acrosses[kept] = across;
                downs[kept] = down;
                places[kept++] = places[i];
            }
        }
        pixels.count = kept;
    }

    private static int within(float position, int side) {
        return Math.max(0, Math.min(side - 1, (int) StampPicture.toPixels(position, side)));
    }
}
