package patina.nodes.transform;

import java.util.List;
import java.util.Optional;
import patina.algorithm.color.BlendMode;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.RemapSource;
import patina.algorithm.resample.RepeatedCopies;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.SamplingParams;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

/** Copies of a picture, each one step further than the last. */
final class RepeatNode extends WholeImageNode implements ShowsHandles {
    private final Input image = input("image", "The picture to transform.");
    private final Param<Integer> count =
            integer("count", 5, range(1, 256).slider(1, 32), "How many copies there are, the original included.");
    private final Param<Float> angle = real("angle", 72, degrees(), "How much further each copy is turned.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale", Axes.both(1f), range(-16, 16).slider(0.5f, 1.5f), "Each copy's size, as a share of the last.");
    private final Param<Axes<Float>> offset =
            realPerAxis("offset", Axes.both(0f), position().slider(-0.5f, 0.5f), "How much further each copy moves.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "The point that turning and scaling leave in place.");
    private final Param<Boolean> average =
            toggle("average", false, "Gives all copies an equal share, for streaks and smears.");
    private final Param<BlendMode> mode = choice("mode", BlendMode.LIGHTEN, "How each copy meets those before it.")
            .when(average, false);
    private final Param<Rgba> fade =
            color("fade", Rgba.WHITE, "Multiplies each copy, alpha included, once more than the last.");
    private final Param<Integer> doublings = integer(
            "doublings", 0, range(0, 8), "Then repeats the whole result this often, doubling the copies each time.");
    private final SamplingParams sampling = new SamplingParams(this::declare);

    RepeatNode() {
        super(
                "repeat",
                Category.TRANSFORM,
                "Piles up turned, scaled and moved copies, for rosettes and trails. It does not tile, unless they only"
                        + " move.",
                "RotateMul",
                "TransformMul",
                "Echo",
                "Array",
                "Feedback");
    }

    @Override
    public boolean tiles() {
        return false;
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Point pivot = Handles.point(args.get(center));
        Point moved = pivot.plus(args.get(offset).x(), args.get(offset).y());
        Affine move = Affine.undoing(args.get(scale), args.get(angle), 0).between(moved, pivot, context.size());
        RepeatedCopies.Step step = new RepeatedCopies.Step(move, args.get(fade));
        Optional<BlendMode> blend = args.get(average) ? Optional.empty() : Optional.of(args.get(mode));
        RemapSource source = sampling.get(args).source(args.get(image));
        int copies = args.get(count);
        for (int pass = 0; pass <= args.get(doublings); pass++) {
            List<RepeatedCopies.Step> steps = step.powers(copies);
            source = source.with(RepeatedCopies.draw(source, steps, blend, context));
            step = steps.get(copies - 1).then(step);
            copies = 2;
        }
        return source.texture();
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.turnAndScale(Handles.point(values.get(center)), angle, scale, values, size));
    }
}
