package patina.nodes.color;

import java.util.List;
import java.util.stream.Stream;
import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.texture.Channels;
import patina.texture.Curve;
import patina.texture.RenderContext;

/** Applies one tone curve to all colour channels, and then optionally a curve to each channel. */
final class CurveNode extends PixelNode {
    private static final Curve STRAIGHT = Curve.IDENTITY.smoothed();

    private final Input image = input("image", "The picture to adjust.");
    private final Param<Curve> master = curve("curve", STRAIGHT, "New values, upwards, for old ones, across.")
            .start(
                    "Contrast",
                    Curve.through(0, 0, 0.25f, 0.15f, 0.75f, 0.85f, 1, 1).smoothed())
            .start("Brighten", Curve.through(0, 0, 0.4f, 0.6f, 1, 1).smoothed())
            .start("Darken", Curve.through(0, 0, 0.6f, 0.4f, 1, 1).smoothed())
            .start("Dome", Curve.through(0, 0, 0.1f, 0.44f, 0.4f, 0.8f, 1, 1).smoothed())
            .start("Ridge", Curve.through(0, 0, 0.5f, 1, 1, 0))
            .start("Terraces", Curve.through(0, 0, 0.2f, 0.05f, 0.3f, 0.45f, 0.6f, 0.55f, 0.7f, 0.95f, 1, 1));
    private final Param<Boolean> separate = toggle("per-channel", false, "Adds a curve for each channel.");
    private final List<Param<Curve>> colors = Stream.of("red", "green", "blue")
            .map(name -> curve(name, STRAIGHT, "Changes " + name + " after the main curve.")
                    .when(separate, true))
            .toList();
    private final Param<Curve> alpha =
            curve("alpha", STRAIGHT, "Changes alpha.").when(separate, true);

    CurveNode() {
        super("curve", Category.COLOR, "Reshapes values with a curve.");
        alsoCalled("Curves", "Tonality", "Tone curve", "Profile");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Curve first = args.get(master);
        Channels given = args.get(image).channels();
        if (!args.get(separate)) {
            ToneTable table = ToneTable.of(first::at, context);
            return AffectedChannels.COLOR.adjust(image, given, plane -> table);
        }
        List<Curve> then = colors.stream().map(args::get).toList();
        Curve opacity = args.get(alpha);
        Channels channels = given.union(Channels.of(then.stream().distinct().count() > 1, opacity.at(1) < 1));
        return AffectedChannels.ALL.adjust(
                image,
                channels,
                plane -> plane == channels.colors()
                        ? ToneTable.of(opacity::at, context)
                        : ToneTable.of(value -> then.get(plane).at(first.at(value)), context));
    }
}
