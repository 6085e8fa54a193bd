package patina.nodes.pattern;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import patina.algorithm.raster.PathShapes;
import patina.algorithm.raster.Rasteriser;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Size;

/** A polygon or a spline through points. */
final class PathNode extends DrawingNode implements ShowsHandles {
    enum Style {
        FILL,
        STROKE
    }

    enum FillRule {
        NON_ZERO,
        EVEN_ODD
    }

    enum Corners {
        ROUND,
        SHARP
    }

    private final Param<List<Point>> points = points(
                    "points",
                    List.of(
                            new Point(0.5f, 0.12f),
                            new Point(0.85f, 0.4f),
                            new Point(0.72f, 0.85f),
                            new Point(0.5f, 0.65f),
                            new Point(0.28f, 0.85f),
                            new Point(0.15f, 0.4f)),
                    "The places that the path goes through. On a smooth path, one given twice is a corner.")
            .start("Triangle", List.of(new Point(0.5f, 0.15f), new Point(0.9f, 0.85f), new Point(0.1f, 0.85f)))
            .start("Line", List.of(new Point(0, 0.5f), new Point(1, 0.5f)));
    private final Param<Boolean> smooth =
            toggle("smooth", false, "Joins the points with a spline, not straight lines.");
    private final Param<Style> style = choice("style", Style.FILL, "Paints the inside, or a line along the path.");
    private final Param<FillRule> fillRule = choice(
                    "fill-rule", FillRule.NON_ZERO, "Even-odd leaves empty what the path goes round twice.")
            .when(style, Style.FILL);
    private final Param<Boolean> hole =
            toggle("hole", false, "Cuts a second outline out of the first.").when(style, Style.FILL);
    private final Param<List<Point>> holePoints = points(
                    "hole-points",
                    List.of(new Point(0.5f, 0.3f), new Point(0.62f, 0.5f), new Point(0.38f, 0.5f)),
                    "The places that the hole's outline goes through.")
            .when(style, Style.FILL)
            .when(hole, true);
    private final Param<Boolean> closed =
            toggle("closed", true, "Joins the last point to the first.").when(style, Style.STROKE);
    private final Param<Float> width = real("width", 0.02f, length(0, 1).slider(0, 0.1f), "Width of the line.")
            .when(style, Style.STROKE);
    private final Param<Corners> corners =
            choice("corners", Corners.ROUND, "The line's corners and ends.").when(style, Style.STROKE);
    private final Param<Float> dashSpacing = real(
                    "dash-spacing",
                    0,
                    length(0, 1).slider(0, 0.2f),
                    "From one dash to the next, adjusted so that a whole number fits. At 0 the line is unbroken.")
            .when(style, Style.STROKE);
    private final Param<Float> dashDuty = real("dash-duty", 0.5f, range(0.01f, 0.99f), "A dash's share of the spacing.")
            .when(style, Style.STROKE)
            .when(values -> values.get(dashSpacing) > 0);
    private final Param<Boolean> wrap = toggle("wrap", true, "What leaves one side comes in at the other.");

    PathNode() {
        super("path", "A polygon or a spline through points, filled or stroked.");
        alsoCalled("Vector", "VectorPath", "Spline", "Polyline", "Stitches");
    }

    @Override
    Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context) {
        boolean filled = args.get(style) == Style.FILL;
        Path2D path =
                PathShapes.through(args.get(points), args.get(smooth), filled || args.get(closed), context.size());
        if (!filled) {
            Shape line = PathShapes.stroke(
                    path,
                    context.pixels(args.get(width)),
                    args.get(corners) == Corners.ROUND,
                    context.pixels(args.get(dashSpacing)),
                    args.get(dashDuty));
            return new Rasteriser(line, args.get(wrap), context)::painter;
        }
        path.setWindingRule(args.get(fillRule) == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
        Rasteriser outer = new Rasteriser(path, args.get(wrap), context);
        Path2D cutOut = PathShapes.through(args.get(holePoints), args.get(smooth), true, context.size());
        Rasteriser inner = new Rasteriser(cutOut, args.get(wrap), context);
        return args.get(hole) ? () -> minus(outer.painter(), inner.painter(), context) : outer::painter;
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        List<Handle> handles = new ArrayList<>(Handles.points("Point", points, values));
        if (holePoints.appliesTo(values)) {
            handles.addAll(Handles.points("Hole point", holePoints, values));
        }
        return handles;
    }

    private static RenderContext.GreyPainter minus(
            RenderContext.GreyPainter outer, RenderContext.GreyPainter inner, RenderContext context) {
        float[] cut = new float[context.width()];
        return (y, row) -> {
            outer.paint(y, row);
            inner.paint(y, cut);
            for (int x = 0; x < row.length; x++) {
                row[x] = Math.max(0, row[x] - cut[x]);
            }
        };
    }
}
