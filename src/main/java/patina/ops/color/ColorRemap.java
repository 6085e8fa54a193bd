package patina.ops.color;

import java.util.List;
import patina.filter.ToneTable;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Ramp;
import patina.texture.Samples;
import patina.texture.Texture;

/** A gradient for each channel, added together. */
final class ColorRemap extends Operator {
    /** Room for the sum of three samples. */
    private static final int FIELD_BITS = 17;

    private final Input image = input("image", "A picture, or three masks packed as red, green and blue.");
    private final List<Param<Ramp>> ramps =
            List.of(channel("red", 0xb8502a), channel("green", 0x3f8a3a), channel("blue", 0x08259b));

    ColorRemap() {
        super(
                "color-remap",
                Category.COLOR,
                "Looks red, green and blue up in a gradient each, and adds the three colours.",
                "ColorRemap",
                "Splat map");
    }

    private Param<Ramp> channel(String name, int color) {
        return gradient(name, Ramp.evenly(0, color), "What the " + name + " channel adds. Alpha is not used.");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture source = args.get(image);
        boolean color =
                ramps.stream().anyMatch(ramp -> args.get(ramp).channels().isColor());
        Channels channels = Channels.of(color, false);
        long[] reds = colorsOf(args.get(ramps.get(0)), channels, frame);
        long[] greens = colorsOf(args.get(ramps.get(1)), channels, frame);
        long[] blues = colorsOf(args.get(ramps.get(2)), channels, frame);
        int width = frame.width();
        Texture sum = frame.allocate(channels);
        frame.forEachRow(() -> {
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

    /** The ramp's colour for every sample, with all channels in one number, so that one look-up serves for three. */
    private static long[] colorsOf(Ramp ramp, Channels channels, Frame frame) {
        long[] colors = new long[Samples.ONE + 1];
        List<ToneTable> tables = ToneTable.of(ramp, channels, frame);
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
