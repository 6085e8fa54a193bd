package patina.ops.color;

import java.util.Arrays;
import java.util.List;
import patina.filter.ToneTable;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Ramp;
import patina.texture.Texture;

/** A gradient for each channel, added together. */
final class ColorRemap extends Operator {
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
        List<List<ToneTable>> tables = ramps.stream()
                .map(ramp -> ToneTable.of(args.get(ramp), channels, frame))
                .toList();
        int width = frame.width();
        Texture sum = frame.paint(channels, () -> {
            short[] samples = new short[width];
            float[] part = new float[width];
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    Arrays.fill(rows[plane], 0);
                    for (int key = 0; key < 3; key++) {
                        tables.get(key).get(plane).read(source.colorPlane(key), y * width, samples);
                        frame.workers().rows().unpack(samples, 0, part, 0, width);
                        RowMath.add(rows[plane], part, 1);
                    }
                }
            };
        });
        return sum.withAlphaOf(source);
    }
}
