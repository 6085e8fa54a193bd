package patina.algorithm.photo;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Takes broad changes of light and colour out of a photograph. */
public final class EvenLight {
    /** The longer side of the copy that version 1 blurs. */
    private static final int BLURRED_SIDE = 128;

    /** Added to the light and its mean, so that a black channel is left alone. */
    private static final float LEAST_LIGHT = 0.002f;

    /** Beyond this, brightening a shadow would bring out only noise. */
    private static final float MOST_GAIN = 8;

    private EvenLight() {}

    /** Divides by the light, so that what lay in shadow gets its contrast back. */
    public static Texture divided(Texture source, float amount, PhotoLighting lighting, RenderContext context) {
        Channels colors = source.withoutAlpha().channels();
        Texture evened = context.paint(colors, () -> {
            RenderContext.Painter light = lighting.reader();
            float[][] gains = new float[colors.count()][context.width()];
            return (y, rows) -> {
                context.read(source, y, colors, rows);
                light.paint(y, gains);
                for (int plane = 0; plane < rows.length; plane++) {
                    lightToGain(gains[plane], lighting.mean().in(colors, plane), amount);
                    RowMath.multiply(rows[plane], gains[plane]);
                }
            };
        });
        return evened.withAlphaOf(source);
    }

    private static void lightToGain(float[] row, float mean, float amount) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (mean + LEAST_LIGHT) / (row[x] + LEAST_LIGHT);
        }
        RowMath.clamp(row, 0, MOST_GAIN);
        RowMath.scale(row, row, amount, 1 - amount);
    }

    /** Version 1 of make-tileable: subtracts a blurred copy, which leaves shadows flat. */
    public static Texture subtracted(Texture source, float amount, RenderContext context) {
        RenderContext small = context.resized(context.size().within(BLURRED_SIDE));
        BlurOptions mirrored = BlurOptions.TILE.withOutside(Edges.of(Edge.MIRROR));
        Texture broad = BoxBlur.apply(
                new BlurSource(AreaAverage.resize(source, small), mirrored, context.workers()),
                new Axes<>(small.width(), small.height()).map(side -> Box.gaussian(PhotoLighting.SIGMA * side, 3)));
        Rgba mean = PhotoLighting.meanOf(broad, context);
        Texture light = PhotoLighting.enlarged(broad.withoutAlpha(), context);
        Channels colors = light.channels();
        Texture evened = context.paint(colors, () -> {
            float[][] lit = new float[colors.count()][context.width()];
            return (y, rows) -> {
                context.read(source, y, colors, rows);
                context.read(light, y, colors, lit);
                for (int plane = 0; plane < rows.length; plane++) {
                    RowMath.scale(lit[plane], lit[plane], 1, -mean.in(colors, plane));
                    RowMath.add(rows[plane], lit[plane], -amount);
                }
            };
        });
        return evened.withAlphaOf(source);
    }
}
