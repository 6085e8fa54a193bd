package patina.algorithm.blur;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/**
 * A blur that does not cross edges. Each pass mixes a pixel with the two that lie a step to either side, as far as
 * their colours are like its own, and the step doubles from pass to pass. With no edges, that is a tent filter.
 */
public final class SurfaceBlur {
    /** A neighbour's weight in a full pass. */
    private static final float FULL_WEIGHT = 0.25f;

    private SurfaceBlur() {}

    /** Sigma is in pixels. Colours that differ by {@code threshold} or more do not mix. Alpha is kept as it is. */
    public static Texture apply(Texture source, float sigma, float threshold, RenderContext context) {
        Texture result = source;
        float variance = sigma * sigma;
        for (int step = 1; variance > 0; step *= 2) {
            // A pass adds twice its weight times the square of its step to the variance.
            float added = Math.min(variance, 2 * FULL_WEIGHT * step * step);
            float weight = added / (2f * step * step);
            result = pass(result, step, 0, weight, threshold, context);
            result = pass(result, 0, step, weight, threshold, context);
            variance -= added;
        }
        return result;
    }

    private static Texture pass(Texture source, int dx, int dy, float weight, float threshold, RenderContext context) {
        Channels channels = source.withoutAlpha().channels();
        int colors = channels.count();
        int width = context.width();
        float perSquare = 1 / (colors * threshold * threshold + RowMath.TINY);
        Texture mixed = context.paint(channels, () -> {
            float[][] own = new float[colors][width];
            float[][] differences = new float[colors][width];
            float[] shares = new float[width];
            float[] alpha = new float[width];
            float[] ownAlpha = new float[width];
            return (y, rows) -> {
                context.read(source, y, channels, own);
                context.read(source, y, channels, rows);
                for (int side = -1; side <= 1; side += 2) {
                    Arrays.fill(shares, 0);
                    for (int plane = 0; plane < colors; plane++) {
                        WrappedRows.read(context, source.plane(plane), side * dx, y + side * dy, differences[plane]);
                        RowMath.subtract(differences[plane], differences[plane], own[plane]);
                        RowMath.addProduct(shares, differences[plane], differences[plane]);
                    }
                    // Tukey's biweight: (1 - (difference / threshold)²)².
                    RowMath.scale(shares, shares, -perSquare, 1);
                    RowMath.clamp(shares, 0, 1);
                    RowMath.multiply(shares, shares);
                    RowMath.scale(shares, shares, weight, 0);
                    if (source.channels().hasAlpha()) {
                        WrappedRows.read(context, source.alphaPlane(), side * dx, y + side * dy, alpha);
                        // A neighbour that is more transparent than the pixel counts for less.
                        WrappedRows.read(context, source.alphaPlane(), 0, y, ownAlpha);
                        RowMath.divide(alpha, ownAlpha);
                        RowMath.clamp(alpha, 0, 1);
                        RowMath.multiply(shares, alpha);
                    }
                    for (int plane = 0; plane < colors; plane++) {
                        RowMath.addProduct(rows[plane], differences[plane], shares);
                    }
                }
            };
        });
        return mixed.withAlphaOf(source);
    }
}
