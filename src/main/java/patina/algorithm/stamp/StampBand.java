package patina.algorithm.stamp;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.stamp.StampCanvas.Content;
import patina.math.Floats;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.Point;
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

    void lay(Stamp stamp, StampPixels pixels) {
        Stamp.Tone tone = stamp.tone();
        float[][] fresh = content == Content.HEIGHTS ? pixels.colors : new float[][] {pixels.heights};
        for (float[] values : fresh) {
            scale(values, tone.gain(), tone.lift(), pixels.count);
            tilt(values, tone.tilt(), pixels);
        }
        for (int plane = 0; content == Content.COLORS && plane < colors.length; plane++) {
            scale(pixels.colors[plane], tone.brightness(), 0, pixels.count);
        }
        scale(pixels.cover, stamp.opacity(), 0, pixels.count);
        int from = 0;
        for (int span = 0; span < pixels.spans; span++) {
            int to = pixels.spanEnds[span];
            int offset = pixels.spanStarts[span] - from;
            if (content == Content.HEIGHTS && colors.length == 1 && mode == Mode.MAX) {
                raise(tone.random(), pixels, from, to, offset);
            } else {
                combine(tone.random(), pixels, fresh, from, to, offset);
            }
            from = to;
        }
    }

    /** Writes the band into the picture, the random values and the mask. */
    void store(int top, int bottom, List<Texture> outputs) {
        int width = context.width();
        float[] covered = line[channels.count()];
        for (int y = top; y < bottom; y++) {
            int start = (y - top) * width;
            System.arraycopy(mask, start, covered, 0, width);
            pack(covered, outputs.get(2).plane(0), y);
            System.arraycopy(random, start, line[0], 0, width);
            RowMath.divide(line[0], covered);
            pack(line[0], outputs.get(1).plane(0), y);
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

    /** What {@link #combine} does for heights, the common case, in one loop. */
    private void raise(float value, StampPixels pixels, int from, int to, int offset) {
        float[] old = colors[0];
        float[] fresh = pixels.colors[0];
        float[] cover = pixels.cover;
        for (int i = from; i < to; i++) {
            if (fresh[i] >= old[i + offset] && cover[i] > 0) {
                old[i + offset] = Floats.lerp(old[i + offset], fresh[i], cover[i]);
                mark(i + offset, value, cover[i]);
            }
        }
    }

    private void combine(float value, StampPixels pixels, float[][] fresh, int from, int to, int offset) {
        // A stamp wins or loses a pixel with all its channels, so that colours are not mixed up.
        float sign = mode == Mode.MAX ? 1 : mode == Mode.MIN ? -1 : 0;
        for (int i = from; sign != 0 && i < to; i++) {
            if ((luma(fresh, i) - luma(heights, i + offset)) * sign < 0) {
                pixels.cover[i] = 0;
            }
        }
        if (sign != 0 && content != Content.HEIGHTS) {
            mix(mode, heights[0], pixels.heights, pixels.cover, from, to, offset);
        }
        for (int i = from; content == Content.UNMIXED && i < to; i++) {
            pixels.cover[i] = pixels.cover[i] < 0.5f ? 0 : 1;
        }
        Mode blend = content == Content.HEIGHTS || content == Content.COLORS ? mode : Mode.OVER;
        for (int plane = 0; plane < colors.length; plane++) {
            mix(blend, colors[plane], pixels.colors[plane], pixels.cover, from, to, offset);
        }
        for (int i = from; i < to; i++) {
            mark(i + offset, value, pixels.cover[i]);
        }
    }

    private static float luma(float[][] planes, int at) {
        return planes.length == 1 ? planes[0][at] : Rgba.luma(planes[0][at], planes[1][at], planes[2][at]);
    }

    private static void mix(Mode mode, float[] old, float[] fresh, float[] cover, int from, int to, int offset) {
        if (mode == Mode.ADD || mode == Mode.SUBTRACT) {
            float sign = mode == Mode.ADD ? 1 : -1;
            for (int i = from; i < to; i++) {
                old[i + offset] += sign * fresh[i] * cover[i];
            }
        } else {
            for (int i = from; i < to; i++) {
                old[i + offset] = Floats.lerp(old[i + offset], fresh[i], cover[i]);
            }
        }
    }

    private void mark(int at, float value, float cover) {
        random[at] = Floats.lerp(random[at], value, cover);
        mask[at] = Floats.lerp(mask[at], 1, cover);
    }

    private void pack(float[] row, short[] plane, int y) {
        context.workers().rows().pack(row, 0, plane, y * row.length, row.length);
    }

    private static void tilt(float[] values, Point tilt, StampPixels pixels) {
        if (tilt.x() == 0 && tilt.y() == 0) {
            return;
        }
        for (int i = 0; i < pixels.count; i++) {
            values[i] += pixels.across[i] * tilt.x() + pixels.down[i] * tilt.y();
        }
    }

    private static void scale(float[] values, float gain, float offset, int count) {
        for (int i = 0; i < count; i++) {
            values[i] = values[i] * gain + offset;
        }
    }
}
