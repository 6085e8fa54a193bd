package patina.algorithm.stamp;

import java.util.Arrays;
import java.util.List;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.RenderContext;

/**
 * Draws stamps: finds the pixels that each covers, has its image colour them, and blends them into a {@link StampBand}.
 * Each thread needs its own.
 */
final class StampRasteriser {
    private static final float[] COUNTING = new float[StampPixels.CAPACITY];

    static {
        RowMath.count(COUNTING, 0, 1);
    }

    private final List<StampImage> images;
    private final StampBand band;
    private final StampPixels pixels;
    private final RenderContext context;

    StampRasteriser(List<StampImage> images, StampBand band, Channels channels, RenderContext context) {
        this.images = images;
        this.band = band;
        this.context = context;
        pixels = new StampPixels(channels);
    }

    /** Draws what falls in the rows from {@code top} up to {@code bottom}. Columns wrap round. */
    void draw(Stamp stamp, int top, int bottom) {
        int first = Math.max(top, Floats.floor(stamp.y() - stamp.reach() + 0.5f));
        int last = Math.min(bottom - 1, Floats.floor(stamp.y() + stamp.reach() - 0.5f));
        // A row crosses the bands between the stamp's two pairs of sides; these are their half-lengths and slants.
        float cos = stamp.cos() + Math.copySign(1e-6f, stamp.cos());
        float sin = stamp.sin() + Math.copySign(1e-6f, stamp.sin());
        float withinWidth = (Math.abs(stamp.halfWidth()) + 0.5f) / Math.abs(cos);
        float withinHeight = (stamp.halfHeight() + 0.5f) / Math.abs(sin);
        for (int y = first; y <= last; y++) {
            float dy = y + 0.5f - stamp.y();
            float middleOfWidth = -dy * sin / cos;
            float middleOfHeight = dy * cos / sin;
            float left = Math.max(middleOfWidth - withinWidth, middleOfHeight - withinHeight);
            float right = Math.min(middleOfWidth + withinWidth, middleOfHeight + withinHeight);
            addRow(
                    stamp,
                    (y - top) * context.width(),
                    dy,
                    Floats.floor(stamp.x() + left + 0.5f),
                    Floats.floor(stamp.x() + right + 0.5f));
        }
        flush(stamp);
    }

    private void addRow(Stamp stamp, int row, float dy, int left, int right) {
        for (int x = left, length; x < right; x += length) {
            int column = Edge.WRAP.resolve(x, context.width());
            length = Math.min(Math.min(right - x, context.width() - column), StampPixels.CAPACITY - pixels.count);
            float dx = x + 0.5f - stamp.x();
            append(
                    pixels.across,
                    (dx * stamp.cos() + dy * stamp.sin()) / stamp.halfWidth(),
                    stamp.cos() / stamp.halfWidth(),
                    length);
            append(
                    pixels.down,
                    (dy * stamp.cos() - dx * stamp.sin()) / stamp.halfHeight(),
                    -stamp.sin() / stamp.halfHeight(),
                    length);
            pixels.count += length;
            pixels.spanStarts[pixels.spans] = row + column;
            pixels.spanEnds[pixels.spans++] = pixels.count;
            if (pixels.count == StampPixels.CAPACITY) {
                flush(stamp);
            }
        }
    }

    /** Enters where the span would be at the start of the batch. {@link #flush} adds the steps to all spans at once. */
    private void append(float[] places, float first, float step, int length) {
        Arrays.fill(places, pixels.count, pixels.count + length, first - pixels.count * step);
    }

    private static void addSteps(float[] places, float step, int count) {
        for (int i = 0; i < count; i++) {
            places[i] += COUNTING[i] * step;
        }
    }

    private void flush(Stamp stamp) {
        context.workers().checkCancelled();
        addSteps(pixels.across, stamp.cos() / stamp.halfWidth(), pixels.count);
        addSteps(pixels.down, -stamp.sin() / stamp.halfHeight(), pixels.count);
        images.get(stamp.imageAmong(images.size())).shade(stamp, pixels);
        band.lay(stamp, pixels);
        pixels.count = 0;
        pixels.spans = 0;
    }
}
