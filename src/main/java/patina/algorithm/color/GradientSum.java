package patina.algorithm.color;

import java.util.List;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Looks red, green and blue up in a gradient each, and adds the three colours. */
public final class GradientSum {
    /** Enough bits for the sum of three samples. */
    private static final int FIELD_BITS = 17;

    private final long[] reds;
    private final long[] greens;
    private final long[] blues;

    /** The gradients are those of red, green and blue. The channels are the result's, without alpha. */
    public GradientSum(List<ColorGradient> gradients, Channels channels, RenderContext context) {
        reds = colorsOf(gradients.get(0), channels, context);
        greens = colorsOf(gradients.get(1), channels, context);
        blues = colorsOf(gradients.get(2), channels, context);
    }

    /** Fills one row of the result. {@code sums} is scratch space of the row's length. */
    public void fillRow(Texture source, int y, long[] sums, Texture result) {
        add(source, y * sums.length, sums);
        for (int plane = 0; plane < result.channels().count(); plane++) {
            extract(sums, plane * FIELD_BITS, result.plane(plane), y * sums.length);
        }
    }

    /** The gradient's colour for every sample, with all channels in one number, so that one look-up gives three. */
    private static long[] colorsOf(ColorGradient gradient, Channels channels, RenderContext context) {
        long[] colors = new long[Samples.ONE + 1];
        List<ToneTable> tables = ToneTable.of(gradient, channels, context);
        for (int plane = 0; plane < tables.size(); plane++) {
            for (int sample = 0; sample < colors.length; sample++) {
                colors[sample] |= (long) tables.get(plane).at(sample) << (plane * FIELD_BITS);
            }
        }
        return colors;
    }

    private void add(Texture source, int from, long[] sums) {
        short[] red = source.colorPlane(0);
        short[] green = source.colorPlane(1);
        short[] blue = source.colorPlane(2);
        for (int x = 0; x < sums.length; x++) {
            sums[x] = reds[red[from + x]] + greens[green[from + x]] + blues[blue[from + x]];
        }
    }

    private static void extract(long[] sums, int shift, short[] samples, int to) {
        for (int x = 0; x < sums.length; x++) {
            samples[to + x] = (short) Math.min(Samples.ONE, (int) (sums[x] >> shift) & ((1 << FIELD_BITS) - 1));
        }
    }
}
