package patina.nodes.color;

import java.util.List;
import java.util.stream.Stream;
import patina.algorithm.color.Planes;
import patina.algorithm.color.ToneTable;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.texture.Channels;
import patina.texture.Curve;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A tone curve for all colours, then one for each channel. */
final class CurveNode extends BuiltInNode {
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
        super("curve", Category.COLOR, "Reshapes values with a curve.", "Curves", "Tonality", "Tone curve", "Profile");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Curve first = args.get(master);
        if (!args.get(separate)) {
            return ToneTable.of(first::at, context).applyToColors(args.get(image), context);
        }
        List<Curve> then = colors.stream().map(args::get).toList();
        Curve opacity = args.get(alpha);
        Channels needed = Channels.of(then.stream().distinct().count() > 1, opacity.at(1) < 1);
        Texture source = Planes.widen(args.get(image), needed, context);
        return AffectedChannels.ALL.adjust(
                source,
                plane -> plane == source.channels().colors()
                        ? ToneTable.of(opacity::at, context)
                        : ToneTable.of(value -> then.get(plane).at(first.at(value)), context),
                context);
    }
}
