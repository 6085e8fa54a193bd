package patina.shading;

import patina.math.Floats;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Size;

/** A mipmapped texture that wraps at its edges, with interleaved 15-bit channels and levels down to one texel. */
final class MipChain {
    /** Weights are integers out of this, so that only the result has to become a float. */
    private static final int WHOLE = 256;

    private final int channels;
    private final Size size;
    private final short[][] levels;

    /** Both sides are powers of two. */
    MipChain(short[] texels, int channels, RenderContext context) {
        this.channels = channels;
        size = context.size();
        levels = new short[1 + Integer.numberOfTrailingZeros(Math.max(size.width(), size.height()))][];
        levels[0] = texels;
        for (int level = 1; level < levels.length; level++) {
            int made = level;
            levels[level] = new short[width(level) * height(level) * channels];
            context.resized(new Size(width(level), height(level))).forEachRow(() -> y -> halve(made, y));
        }
    }

    /** The last level whose texels are no wider than {@code footprint}, a share of the tile's width. */
    int levelFor(float footprint) {
        return Math.max(0, Math.min(levels.length - 1, Math.getExponent(footprint * size.width())));
    }

    /** Every channel in 0..1, filtered bilinearly. One tile is 0..1 on both axes. */
    void sample(float u, float v, int level, float[] into) {
        int width = width(level);
        int height = height(level);
        float x = u * width - 0.5f;
        float y = v * height - 0.5f;
        int column = Floats.floor(x);
        int row = Floats.floor(y);
        int left = (column & (width - 1)) * channels;
        int right = ((column + 1) & (width - 1)) * channels;
        int top = (row & (height - 1)) * width * channels;
        int bottom = ((row + 1) & (height - 1)) * width * channels;
        int toRight = (int) ((x - column) * WHOLE);
        int toBottom = (int) ((y - row) * WHOLE);
        short[] texels = levels[level];
        for (int i = 0; i < channels; i++) {
            int upper = texels[top + left + i] * (WHOLE - toRight) + texels[top + right + i] * toRight;
            int lower = texels[bottom + left + i] * (WHOLE - toRight) + texels[bottom + right + i] * toRight;
            into[i] = (upper * (WHOLE - toBottom) + lower * toBottom) * (Samples.STEP / (WHOLE * WHOLE));
        }
    }

    /** Every channel of the finest texel at a place, not filtered. */
    void nearest(float u, float v, float[] into) {
        int column = Floats.floor(u * size.width()) & (size.width() - 1);
        int row = Floats.floor(v * size.height()) & (size.height() - 1);
        for (int i = 0; i < channels; i++) {
            into[i] = Samples.toFloat(levels[0][(row * size.width() + column) * channels + i]);
        }
    }

    /** Filters a chain of one channel. Marching rays call this far more often than all else. */
    float sample(float u, float v, int level) {
        int width = width(level);
        int height = height(level);
        float x = u * width - 0.5f;
        float y = v * height - 0.5f;
        float column = (float) Math.floor(x);
        float row = (float) Math.floor(y);
        int left = (int) column & (width - 1);
        int right = (left + 1) & (width - 1);
        int top = (int) row & (height - 1);
        int bottom = (top + 1) & (height - 1);
        short[] texels = levels[level];
        float upper = Floats.lerp(texels[top * width + left], texels[top * width + right], x - column);
        float lower = Floats.lerp(texels[bottom * width + left], texels[bottom * width + right], x - column);
        return Floats.lerp(upper, lower, y - row) * Samples.STEP;
    }

    int width(int level) {
        return Math.max(1, size.width() >> level);
    }

    int height(int level) {
        return Math.max(1, size.height() >> level);
    }

    private void halve(int level, int y) {
        short[] from = levels[level - 1];
        short[] to = levels[level];
        int stride = width(level - 1) * channels;
        int beside = width(level - 1) > 1 ? channels : 0;
        int below = height(level - 1) > 1 ? stride : 0;
        int width = width(level);
        for (int x = 0; x < width; x++) {
            int source = 2 * y * stride + 2 * x * channels;
            int target = (y * width + x) * channels;
            for (int i = 0; i < channels; i++) {
                int at = source + i;
                to[target + i] = (short)
                        ((from[at] + from[at + beside] + from[at + below] + from[at + below + beside] + 2) >> 2);
            }
        }
    }
}
