package patina.nodes.stamp;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patina.algorithm.raster.PathShapes;
import patina.algorithm.stamp.EvenPoints;
import patina.algorithm.stamp.PathPoints;
import patina.algorithm.stamp.PathPoints.Station;
import patina.algorithm.stamp.StampPlace;
import patina.math.Approx;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Size;

/** Stamps at random places, or in a row along a line. */
final class ScatterNode extends StampingNode implements ShowsHandles {
    enum Layout {
        RANDOM,
        CIRCLE,
        PATH
    }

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
    private final Param<Layout> layout =
            choice("layout", Layout.RANDOM, "Strews the stamps, or spaces them evenly on a circle or along a path.");
    private final Param<Float> evenness = real(
                    "evenness",
                    0.25f,
                    range(0, 1),
                    "At 0 stamps fall into clumps and gaps; at 1 they keep their distance.")
            .when(layout, Layout.RANDOM);
    private final Param<Axes<Float>> center = realPerAxis(
                    "center", Axes.both(0.5f), position(), "The middle of the circle.")
            .when(layout, Layout.CIRCLE);
    private final Param<Float> radius = real(
                    "radius", 0.35f, length(0, 4).slider(0, 0.5f), "From the middle to the stamps' centres.")
            .when(layout, Layout.CIRCLE);
    private final Param<List<Point>> points = points(
                    "points",
                    List.of(
                            new Point(0.1f, 0.7f),
                            new Point(0.35f, 0.3f),
                            new Point(0.65f, 0.7f),
                            new Point(0.9f, 0.3f)),
                    "The places that the path goes through.")
            .when(layout, Layout.PATH);
    private final Param<Boolean> smooth = toggle("smooth", false, "Joins the points with a spline, not straight lines.")
            .when(layout, Layout.PATH);
    private final Param<Boolean> closed =
            toggle("closed", false, "Joins the last point to the first.").when(layout, Layout.PATH);
    private final Param<Boolean> follow = toggle(
                    "follow", true, "Turns each stamp with the line, before any other turn.")
            .when(layout, Set.of(Layout.CIRCLE, Layout.PATH));
    private final Param<Float> spread = real(
                    "spread", 0, length(0, 1).slider(0, 0.2f), "How far a stamp may stray to either side of the line.")
            .when(layout, Set.of(Layout.CIRCLE, Layout.PATH));
    private final Style style =
            new Style(1, version(2, "Lift-random decides which stamp is on top, and no longer bleaches colours."));

    ScatterNode() {
        super("scatter", "Strews stamps over the tile or along a line, each with its own size, turn and brightness.");
        alsoCalled("Splatter", "Dots", "Shape Splatter", "Texture Bombing", "Splatter Circular", "Scatter on Spline");
    }

    @Override
    Style style() {
        return style;
    }

    @Override
    float largestStamp(Values values, Axes<Integer> sheet) {
        return Math.max(values.get(size).x(), values.get(size).y()) * sheet.x();
    }

    @Override
    List<StampPlace> places(Args args, RenderContext context) {
        float aspect = (float) context.height() / context.width();
        float width = args.get(size).x();
        float height = args.get(size).y() * style.aspect(args, context);
        float area = Math.max(width, THINNEST) * Math.max(height, THINNEST);
        int stamps = (int) Math.min(args.get(count), Math.ceil(MOST_LAYERS * aspect / area));
        int seed = style.randomSeed(args);
        List<Station> stations =
                switch (args.get(layout)) {
                    case RANDOM -> strewn(stamps, seed, args, context);
                    case CIRCLE ->
                        PathPoints.around(
                                new Point(
                                        args.get(center).x() * context.width(),
                                        args.get(center).y() * context.height()),
                                context.pixels(args.get(radius)),
                                stamps);
                    case PATH ->
                        PathPoints.along(
                                PathShapes.through(
                                        args.get(points), args.get(smooth), args.get(closed), context.size()),
                                args.get(closed),
                                stamps);
                };
        float reach = args.get(layout) == Layout.RANDOM ? 0 : context.pixels(args.get(spread));
        List<StampPlace> places = new ArrayList<>();
        for (Station station : stations) {
            context.workers().checkCancelled();
            int key = Hash.of(seed, places.size());
            float aside = reach * Hash.signed(Hash.of(key, -2));
            places.add(new StampPlace(
                    station.x() - aside * Approx.sin(station.degrees() / 360),
                    station.y() + aside * Approx.cos(station.degrees() / 360),
                    context.pixels(width),
                    context.pixels(height),
                    args.get(follow) ? station.degrees() : 0,
                    key));
        }
        return places;
    }

    private List<Station> strewn(int stamps, int seed, Args args, RenderContext context) {
        int candidates = 1 + Math.round(args.get(evenness) * (MOST_CANDIDATES - 1));
        EvenPoints even = new EvenPoints(stamps, (float) context.height() / context.width());
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < stamps; i++) {
            context.workers().checkCancelled();
            Point at = even.add(Hash.of(Hash.of(seed, i), -1), candidates);
            stations.add(new Station(at.x() * context.width(), at.y() * context.height(), 0));
        }
        return stations;
    }

    @Override
    public List<Handle> handles(Values values, Size tile) {
        return switch (values.get(layout)) {
            case RANDOM -> List.of();
            case CIRCLE ->
                List.of(
                        Handles.place("Centre", center, values),
                        Handles.arm(
                                "Radius",
                                Handles.point(values.get(center)),
                                values.get(radius),
                                0,
                                tile,
                                (length, degrees) -> values.with(radius, length)));
            case PATH -> Handles.points("Point", points, values);
        };
    }
}
