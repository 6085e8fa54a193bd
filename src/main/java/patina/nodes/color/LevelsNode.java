package patina.nodes.color;

import java.util.stream.IntStream;
import patina.algorithm.color.Planes;
import patina.algorithm.color.SampleRange;
import patina.algorithm.color.ToneTable;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Stretches one range of values onto another. */
final class LevelsNode extends WholeImageNode {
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
    private final Param<AffectedChannels> affected =
            choice("channels", AffectedChannels.COLOR, "The channels to change.");

    LevelsNode() {
        super(
                "levels",
                Category.COLOR,
                "Sets the black point, white point and midtones, by hand or from the picture's own range.");
        alsoCalled("Auto Levels", "Tones", "Auto Tones", "Histogram Range", "Normalize", "Remap", "Gamma");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        AffectedChannels chosen = args.get(affected);
        Channels channels = chosen.widen(args.get(image).channels());
        Texture source = Planes.widen(args.get(image), channels, context);
        if (args.get(stretch) == Stretch.PER_CHANNEL) {
            return chosen.adjust(image, channels, plane -> table(args, SampleRange.of(source, plane, context), context))
                    .apply(source, context);
        }
        SampleRange extent = args.get(stretch) == Stretch.MANUAL
                ? SampleRange.FULL
                : IntStream.range(0, channels.count())
                        .filter(plane -> chosen.includes(channels, plane))
                        .mapToObj(plane -> SampleRange.of(source, plane, context))
                        .reduce(SampleRange.EMPTY, SampleRange::union);
        ToneTable table = table(args, extent, context);
        return chosen.adjust(image, channels, plane -> table).apply(source, context);
    }

    private ToneTable table(Args args, SampleRange extent, RenderContext context) {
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
                context);
    }
}
