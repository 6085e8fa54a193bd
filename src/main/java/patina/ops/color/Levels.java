package patina.ops.color;

import java.util.stream.IntStream;
import patina.filter.ToneTable;
import patina.math.Approx;
import patina.math.Floats;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Frame;
import patina.texture.Texture;

/** Stretches one range of values onto another. */
final class Levels extends Operator {
    enum Stretch {
        MANUAL,
        AUTOMATIC,
        PER_CHANNEL
    }

    private final Input image = input("image", "The picture to adjust.");
    private final Param<Stretch> stretch = choice(
            "range",
            Stretch.MANUAL,
            "Automatic first stretches the darkest and brightest values to black and white; per-channel does so for"
                    + " each channel apart.");
    private final Param<Float> inLow = real("in-low", 0, range(0, 1), "The value that becomes out-low.");
    private final Param<Float> inHigh = real("in-high", 1, range(0, 1), "The value that becomes out-high.");
    private final Param<Float> gamma = real(
            "gamma", 1, range(0.01f, 100).slider(0.2f, 5), "Above 1 brightens the midtones; below 1 darkens them.");
    private final Param<Float> outLow = real("out-low", 0, range(0, 1), "The result at in-low and beyond.");
    private final Param<Float> outHigh = real("out-high", 1, range(0, 1), "The result at in-high and beyond.");
    private final Param<Affected> affected = choice("channels", Affected.COLOR, "The channels to change.");

    Levels() {
        super(
                "levels",
                Category.COLOR,
                "Sets the black point, white point and midtones, by hand or from the picture's own range.",
                "Auto Levels",
                "Tones",
                "Auto Tones",
                "Histogram Range",
                "Normalize",
                "Remap",
                "Gamma");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Affected chosen = args.get(affected);
        Texture source = chosen.prepare(args.get(image), frame);
        if (args.get(stretch) == Stretch.PER_CHANNEL) {
            return chosen.adjust(source, plane -> table(args, Extent.of(source, plane, frame), frame), frame);
        }
        Extent extent = args.get(stretch) == Stretch.MANUAL
                ? Extent.FULL
                : IntStream.range(0, source.channels().count())
                        .filter(plane -> chosen.includes(source.channels(), plane))
                        .mapToObj(plane -> Extent.of(source, plane, frame))
                        .reduce(Extent.EMPTY, Extent::union);
        ToneTable table = table(args, extent, frame);
        return chosen.adjust(source, plane -> table, frame);
    }

    private ToneTable table(Args args, Extent extent, Frame frame) {
        float low = extent.at(args.get(inLow));
        float span = extent.at(args.get(inHigh)) - low;
        float exponent = 1 / args.get(gamma);
        float from = args.get(outLow);
        float to = args.get(outHigh);
        return ToneTable.of(
                value -> {
                    float share = Floats.saturate((value - low) / span);
                    return Floats.lerp(from, to, exponent == 1 ? share : Approx.pow(share, exponent));
                },
                frame);
    }
}
