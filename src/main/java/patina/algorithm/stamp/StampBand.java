package patina.algorithm.stamp;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.stamp.StampCanvas.Content;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** A band of rows that one thread blends stamps into. Its colours are premultiplied by alpha. */
public final class StampBand {
    public enum Mode {
        MAX,
        OVER,
        ADD,
        SUBTRACT,
        MIN
    }

    private final Mode mode;
    private final Content content;
    private final StampCanvas canvas;
    private final RenderContext context;
    private final Channels channels;
    private final float[][] colors;

    /** What the modes compare: the colours themselves, or a plane of heights beside them. */
    private final float[][] heights;

    private final float[] mask;

    /** The stamps' random values, times the mask. */
    private final float[] random;

    private final float[][] line;

    StampBand(StampCanvas canvas, int rows, RenderContext context) {
        this.canvas = canvas;
        mode = canvas.mode();
        content = canvas.content();
        channels = canvas.channels();
        this.context = context;
        colors = new float[channels.colors()][rows * context.width()];
        mask = new float[rows * context.width()];
        heights = content == Content.HEIGHTS ? colors : new float[1][mask.length];
        random = new float[mask.length];
        line = new float[channels.count() + 1][context.width()];
    }

    /** Starts the band whose rows are {@code top} up to {@code bottom} afresh. */
    void clear(int top, int bottom) {
        Arrays.fill(mask, 0);
        Arrays.fill(random, 0);
        for (int y = top; y < bottom; y++) {
            if (content != Content.HEIGHTS) {
                canvas.ground().paint(y, line[0]);
                System.arraycopy(line[0], 0, heights[0], (y - top) * context.width(), context.width());
            }
            canvas.background().paint(y, line);
            for (int plane = 0; plane < colors.length; plane++) {
                if (channels.hasAlpha()) {
                    RowMath.multiply(line[plane], line[colors.length]);
                }
                System.arraycopy(line[plane], 0, colors[plane], (y - top) * context.width(), context.width());
            }
        }
    }

    /** See {@link StampPixels#toReach}. */
    float[] toReach() {
        return mode == Mode.MAX && heights.length == 1 ? heights[0] : new float[0];
    }

    void lay(Stamp stamp, StampPixels pixels) {
        if (content == Content.HEIGHTS && colors.length == 1 && mode == Mode.MAX) {
            raise(stamp, pixels);
            return;
        }
        float[][] fresh = content == Content.HEIGHTS ? pixels.colors : new float[][] {pixels.heights};
        for (float[] values : fresh) {
            for (int i = 0; i < pixels.count; i++) {
                values[i] = stamp.tone().height(values[i], pixels.across[i], pixels.down[i]);
            }
        }
        combine(stamp, pixels, fresh);
    }

    /** Writes the band into the picture and, if there are three outputs, into the random values and the mask. */
    void store(int top, int bottom, List<Texture> outputs) {
        int width = context.width();
        float[] covered = line[channels.count()];
        for (int y = top; y < bottom; y++) {
            int start = (y - top) * width;
            System.arraycopy(mask, start, covered, 0, width);
            if (outputs.size() > 1) {
                pack(covered, outputs.get(2).plane(0), y);
                System.arraycopy(random, start, line[0], 0, width);
                RowMath.divide(line[0], covered);
                pack(line[0], outputs.get(1).plane(0), y);
            }
            if (channels.hasAlpha()) {
                canvas.background().paint(y, line);
                float[] alpha = line[colors.length];
                for (int x = 0; x < width; x++) {
                    alpha[x] += (1 - alpha[x]) * covered[x];
                }
                pack(alpha, outputs.get(0).alphaPlane(), y);
            }
            for (int plane = 0; plane < colors.length; plane++) {
                System.arraycopy(colors[plane], start, line[0], 0, width);
                if (channels.hasAlpha()) {
                    RowMath.divide(line[0], line[colors.length]);
                }
                pack(line[0], outputs.get(0).plane(plane), y);
            }
        }
    }

    /** What {@link #combine} does for heights, the common case, with fewer decisions. */
    private void raise(Stamp stamp, StampPixels pixels) {
        Stamp.Tone tone = stamp.tone();
        float[] old = colors[0];
        float[] greys = pixels.colors[0];
        for (int i = 0; i < pixels.count; i++) {
            int at = pixels.places[i];
            float fresh = tone.height(greys[i], pixels.across[i], pixels.down[i]);
            if (fresh >= old[at] && pixels.cover[i] > 0) {
                float cover = pixels.cover[i] * stamp.opacity();
                old[at] = Floats.lerp(old[at], fresh, cover);
                mark(at, tone.random(), cover);
            }
        }
    }

    private void combine(Stamp stamp, StampPixels pixels, float[][] fresh) {
        // A stamp wins or loses a pixel with all its channels, so that colours are not mixed up.
        float order = mode == Mode.MAX ? 1 : mode == Mode.MIN ? -1 : 0;
        boolean byMode = content == Content.HEIGHTS || content == Content.COLORS;
        float added = !byMode ? 0 : mode == Mode.ADD ? 1 : mode == Mode.SUBTRACT ? -1 : 0;
        float brightness = content == Content.COLORS ? stamp.tone().brightness() : 1;
        for (int i = 0; i < pixels.count; i++) {
            int at = pixels.places[i];
            float cover = pixels.cover[i] * stamp.opacity();
            if (cover == 0 || (order != 0 && (luma(fresh, i) - luma(heights, at)) * order < 0)) {
                continue;
            }
            if (order != 0 && content != Content.HEIGHTS) {
                heights[0][at] = Floats.lerp(heights[0][at], pixels.heights[i], cover);
            }
            if (content == Content.UNMIXED) {
                cover = cover < 0.5f ? 0 : 1;
            }
            for (int plane = 0; plane < colors.length; plane++) {
                float[] old = colors[plane];
                float color = pixels.colors[plane][i] * brightness;
                old[at] = added == 0 ? Floats.lerp(old[at], color, cover) : old[at] + added * color * cover;
            }
            mark(at, stamp.tone().random(), cover);
        }
    }

    private static float luma(float[][] planes, int at) {
        return planes.length == 1 ? planes[0][at] : Rgba.luma(planes[0][at], planes[1][at], planes[2][at]);
    }

    private void mark(int at, float value, float cover) {
        random[at] = Floats.lerp(random[at], value, cover);
        mask[at] = Floats.lerp(mask[at], 1, cover);
    }

    private void pack(float[] row, short[] plane, int y) {
        context.workers().rows().pack(row, 0, plane, y * row.length, row.length);
    }
}
