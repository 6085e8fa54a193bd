package patina.algorithm.stamp;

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
        pixels = new StampPixels(channels, band.toReach());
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
            append(stamp, row + column, dx, dy, length);
            if (pixels.count == StampPixels.CAPACITY) {
                flush(stamp);
            }
        }
    }

    /** Adds neighbouring pixels, of which the first lies at {@code dx} and {@code dy} from the stamp's centre. */
    private void append(Stamp stamp, int place, float dx, float dy, int length) {
        int first = pixels.count;
        float acrossStep = stamp.cos() / stamp.halfWidth();
        float downStep = -stamp.sin() / stamp.halfHeight();
        // Where the row would be at the start of the batch.
        float across = (dx * stamp.cos() + dy * stamp.sin()) / stamp.halfWidth() - first * acrossStep;
        float down = (dy * stamp.cos() - dx * stamp.sin()) / stamp.halfHeight() - first * downStep;
        for (int i = first; i < first + length; i++) {
            pixels.across[i] = across + COUNTING[i] * acrossStep;
            pixels.down[i] = down + COUNTING[i] * downStep;
            pixels.places[i] = place - first + i;
        }
        pixels.count += length;
    }

    private void flush(Stamp stamp) {
        context.workers().checkCancelled();
        images.get(stamp.imageAmong(images.size())).shade(stamp, pixels);
        band.lay(stamp, pixels);
        pixels.count = 0;
    }
}
