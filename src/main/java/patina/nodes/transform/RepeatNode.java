package patina.nodes.transform;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.color.BlendMode;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.NormalTurn;
import patina.algorithm.resample.RemapSource;
import patina.algorithm.resample.RepeatedCopies;
import patina.algorithm.resample.RepeatedCopies.Series;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.MovedMap.Kind;
import patina.node.MovesPixels;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.node.form.MaterialLayer;
import patina.node.form.Sampling;
import patina.node.form.SamplingParams;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Edges;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.Vectors;

/** Copies of a picture, each one step further than the last. */
final class RepeatNode extends WholeImageNode implements ShowsHandles, MovesPixels {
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
    private final Param<BlendMode> mode = choice(
                    "mode",
                    BlendMode.LIGHTEN,
                    "How each copy meets those before it. For materials, lighten and darken go by height.")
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
                        + " move.");
        alsoCalled("RotateMul", "TransformMul", "Echo", "Array", "Feedback");
        doesNotTile();
    }

    @Override
    public List<Kind> guides(Set<Kind> has) {
        return has.containsAll(Set.of(Kind.HEIGHT, Kind.OPACITY))
                ? List.of(Kind.HEIGHT, Kind.OPACITY)
                : List.of(Kind.HEIGHT, Kind.OPACITY, Kind.COLOR);
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Point pivot = Handles.point(args.get(center));
        Point moved = pivot.plus(args.get(offset).x(), args.get(offset).y());
        Affine move = Affine.undoing(args.get(scale), args.get(angle), 0).between(moved, pivot, context.size());
        if (!args.map().isOfMaterial()) {
            RemapSource source = sampling.get(args).source(args.get(image));
            return pile(source, steepness(source, args, context), move, args, context);
        }
        MaterialLayer material = new MaterialLayer(image, args, context);
        Optional<Texture> cover = material.cover();
        Rgba beyond = args.map().kind() == Kind.OPACITY
                ? Rgba.WHITE
                : sampling.get(args).outside().border();
        Texture relief = material.guide(Kind.HEIGHT)
                .or(() -> material.guide(Kind.COLOR))
                .map(context::greyOf)
                .orElseGet(material::height);
        RemapSource heights = source(MaterialLayer.covered(relief, cover), Rgba.BLACK, args);
        Texture piled = pile(source(material.map(cover), beyond, args), Optional.of(heights), move, args, context);
        if (args.map().kind() == Kind.OPACITY) {
            return context.greyOverBlack(piled);
        }
        return args.map().isColor() && material.guide(Kind.OPACITY).isEmpty() ? piled : piled.withoutAlpha();
    }

    /** A map with a border that hides as much as the border of every other map. */
    private RemapSource source(Texture map, Rgba border, Args args) {
        Sampling reading = sampling.get(args);
        Rgba beyond = border.withAlpha(sampling.borderAlpha(args));
        return new RemapSource(
                map, new Edges(reading.outside().x(), reading.outside().y(), beyond), reading.filter());
    }

    /** A normal map has no height to choose a copy by, so the steepest counts as the highest. */
    private Optional<RemapSource> steepness(RemapSource source, Args args, RenderContext context) {
        if (!NormalTurn.applies(args.get(VECTORS), source.texture())) {
            return Optional.empty();
        }
        Texture steep = context.map(
                source.texture().channel(2), Channels.GREY, (y, rows) -> RowMath.scale(rows[0], rows[0], -1, 1));
        return Optional.of(source(steep.withAlphaOf(source.texture()), Rgba.BLACK, args));
    }

    /** With a guide, lighten and darken choose between whole copies by its grey. */
    private Texture pile(
            RemapSource first, Optional<RemapSource> guide, Affine move, Args args, RenderContext context) {
        boolean colored = args.map().isColor() && args.get(VECTORS) == Vectors.NONE;
        boolean highest = args.get(mode) == BlendMode.LIGHTEN;
        boolean choosing = guide.isPresent() && !args.get(average) && (highest || args.get(mode) == BlendMode.DARKEN);
        Optional<BlendMode> blend = Optional.of(args.map().isColor() ? args.get(mode) : BlendMode.NORMAL)
                .filter(any -> !args.get(average));
        RepeatedCopies.Step step = new RepeatedCopies.Step(move, args.get(fade));
        RemapSource source = first;
        RemapSource heights = guide.orElse(first);
        int copies = args.get(count);
        for (int pass = 0; pass <= args.get(doublings); pass++) {
            List<RepeatedCopies.Step> steps = step.powers(copies);
            List<RepeatedCopies.Step> untinted =
                    steps.stream().map(RepeatedCopies.Step::untinted).toList();
            Series series = new Series(source, colored ? steps : untinted, args.get(VECTORS));
            Series ranks = new Series(heights, untinted, Vectors.NONE);
            source = source.with(
                    choosing
                            ? RepeatedCopies.drawByHeight(series, ranks, highest, context)
                            : RepeatedCopies.draw(series, blend, context));
            if (choosing && pass < args.get(doublings)) {
                heights = heights.with(RepeatedCopies.drawByHeight(ranks, ranks, highest, context));
            }
            step = steps.get(copies - 1).then(step);
            copies = 2;
        }
        return NormalTurn.normalized(source.texture(), args.get(VECTORS), context);
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.turnAndScale(Handles.point(values.get(center)), angle, scale, values, size));
    }
}
