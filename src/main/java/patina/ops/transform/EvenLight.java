package patina.ops.transform;

import patina.filter.BlurSource;
import patina.filter.Mixing;
import patina.filter.box.Box;
import patina.filter.box.BoxBlur;
import patina.math.RowMath;
import patina.texture.AreaAverage;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Frame;
import patina.texture.Outside;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Takes broad changes of light and colour out of a photograph. */
final class EvenLight {
    /** The longer side of the copy that version 1 blurs. */
    private static final int BLURRED_SIDE = 128;

    /** Added to the light and its mean, so that a black channel is left alone. */
    private static final float LEAST_LIGHT = 0.002f;

    /** Beyond this, brightening a shadow would bring out only noise. */
    private static final float MOST_GAIN = 8;

    private EvenLight() {}

    /** Divides by the light, so that what lay in shadow gets its contrast back. */
    static Texture divided(Texture source, float amount, Axes<Boolean> axes, Frame frame) {
        Lighting lighting = new Lighting(source, axes, frame);
        Channels colors = source.withoutAlpha().channels();
        Texture evened = frame.paint(colors, () -> {
            Frame.Painter light = lighting.reader();
            float[][] gains = new float[colors.count()][frame.width()];
            return (y, rows) -> {
                frame.read(source, y, colors, rows);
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
    static Texture subtracted(Texture source, float amount, Frame frame) {
        Frame small = frame.resized(frame.size().within(BLURRED_SIDE));
        Mixing mirrored = Mixing.TILE.withOutside(Outside.of(Edge.MIRROR));
        Texture broad = BoxBlur.apply(
                new BlurSource(AreaAverage.resize(source, small), mirrored, frame.workers()),
                new Axes<>(small.width(), small.height()).map(side -> Box.gaussian(Lighting.SIGMA * side, 3)));
        Rgba mean = Lighting.meanOf(broad, frame);
        Texture light = Lighting.enlarged(broad.withoutAlpha(), frame);
        Channels colors = light.channels();
        Texture evened = frame.paint(colors, () -> {
            float[][] lit = new float[colors.count()][frame.width()];
            return (y, rows) -> {
                frame.read(source, y, colors, rows);
                frame.read(light, y, colors, lit);
                for (int plane = 0; plane < rows.length; plane++) {
                    RowMath.scale(lit[plane], lit[plane], 1, -mean.in(colors, plane));
                    RowMath.add(rows[plane], lit[plane], -amount);
                }
            };
        });
        return evened.withAlphaOf(source);
    }
}
