package patina.nodes.color;

import java.util.List;
import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.ColorGradient;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** A gradient for each channel, added together. */
final class ColorRemapNode extends WholeImageNode {
    /** Enough bits for the sum of three samples. */
    private static final int FIELD_BITS = 17;

    private final Input image = input("image", "A picture, or three masks packed as red, green and blue.");
    private final List<Param<ColorGradient>> gradients =
            List.of(channel("red", 0xb8502a), channel("green", 0x3f8a3a), channel("blue", 0x08259b));

    ColorRemapNode() {
        super(
                "color-remap",
                Category.COLOR,
                "Looks red, green and blue up in a gradient each, and adds the three colours.",
                "ColorRemap",
                "Splat map");
    }

    private Param<ColorGradient> channel(String name, int color) {
        return gradient(name, ColorGradient.evenly(0, color), "What the " + name + " channel adds. Alpha is not used.");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        boolean color = gradients.stream()
                .anyMatch(gradient -> args.get(gradient).channels().isColor());
        Channels channels = Channels.of(color, false);
        long[] reds = colorsOf(args.get(gradients.get(0)), channels, context);
        long[] greens = colorsOf(args.get(gradients.get(1)), channels, context);
        long[] blues = colorsOf(args.get(gradients.get(2)), channels, context);
        int width = context.width();
        Texture sum = context.allocate(channels);
        context.forEachRow(() -> {
            long[] sums = new long[width];
            return y -> {
                add(reds, greens, blues, source, y * width, sums);
                for (int plane = 0; plane < channels.count(); plane++) {
                    extract(sums, plane * FIELD_BITS, sum.plane(plane), y * width);
                }
            };
        });
        return sum.withAlphaOf(source);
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

    private static void add(long[] reds, long[] greens, long[] blues, Texture source, int from, long[] sums) {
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
