package patina.nodes.stamp;

import java.util.ArrayList;
import java.util.List;
import patina.algorithm.stamp.EvenPoints;
import patina.algorithm.stamp.StampPlace;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.RenderContext;

/** Stamps at random places. */
final class ScatterNode extends StampingNode {
    /** How many times over the stamps may cover the tile, which bounds the time. */
    private static final int MOST_LAYERS = 32;

    /** A hairline costs as much to draw as a stamp about this wide. */
    private static final float THINNEST = 0.004f;

    private static final int MOST_CANDIDATES = 16;

    private final Param<Integer> count = integer(
            "count",
            200,
            range(0, 100_000).slider(1, 2000),
            "How many stamps. It stops at as many as would cover the tile " + MOST_LAYERS + " times over.");
    private final Param<Axes<Float>> size = realPerAxis(
            "size",
            Axes.both(0.08f),
            length(0, 1).slider(0, 0.3f),
            "The width and height of the largest stamp. With both the same, a picture keeps its proportions.");
    private final Param<Float> evenness = real(
            "evenness", 0.25f, range(0, 1), "At 0 stamps fall into clumps and gaps; at 1 they keep their distance.");
    private final Style style =
            new Style(1, version(2, "Lift-random decides which stamp is on top, and no longer bleaches colours."));

    ScatterNode() {
        super(
                "scatter",
                "Strews stamps over the tile, each with its own size, turn and brightness.",
                "Splatter",
                "Dots",
                "Shape Splatter",
                "Texture Bombing");
    }

    @Override
    Style style() {
        return style;
    }

    @Override
    List<StampPlace> places(Args args, RenderContext context) {
        float aspect = (float) context.height() / context.width();
        float width = args.get(size).x();
        float height = args.get(size).y() * style.aspect(args, context);
        float area = Math.max(width, THINNEST) * Math.max(height, THINNEST);
        int stamps = (int) Math.min(args.get(count), Math.ceil(MOST_LAYERS * aspect / area));
        int seed = style.randomSeed(args);
        int candidates = 1 + Math.round(args.get(evenness) * (MOST_CANDIDATES - 1));
        EvenPoints points = new EvenPoints(stamps, aspect);
        List<StampPlace> places = new ArrayList<>();
        for (int i = 0; i < stamps; i++) {
            context.workers().checkCancelled();
            int key = Hash.of(seed, i);
            Point at = points.add(Hash.of(key, -1), candidates);
            places.add(new StampPlace(
                    at.x() * context.width(),
                    at.y() * context.height(),
                    context.pixels(width),
                    context.pixels(height),
                    0,
                    key));
        }
        return places;
    }
}
