package patina.nodes.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import patina.algorithm.pattern.Figure;
import patina.algorithm.raster.EdgeProfile;
import patina.math.Approx;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.Handles;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Size;

/** One figure with a hard or a soft edge. */
final class ShapeNode extends DrawingNode implements ShowsHandles {
    enum Form {
        DISC,
        BOX,
        POLYGON,
        STAR,
        RING
    }

    private final Param<Form> shape = choice("shape", Form.DISC, "The figure.");
    private final Param<Axes<Float>> center = realPerAxis("center", Axes.both(0.5f), position(), "Its middle.");
    private final Param<Axes<Float>> radius = realPerAxis(
            "radius", Axes.both(0.4f), length(0, 4).slider(0, 0.5f), "Half its width and height, before it is turned.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Turns it about its middle.");
    private final Param<Integer> sides = integer("sides", 6, range(3, 64).slider(3, 16), "Sides, or tips of a star.")
            .when(shape, Set.of(Form.POLYGON, Form.STAR));
    private final Param<Float> inner = real(
                    "inner", 0.5f, range(0.01f, 1), "Where the notches of a star lie, as a share of the radius.")
            .when(shape, Form.STAR);
    private final Param<Float> roundness = real("roundness", 0, range(0, 1), "Rounds the corners.")
            .when(shape, Set.of(Form.BOX, Form.POLYGON, Form.STAR));
    private final Param<Boolean> hollow =
            toggle("hollow", false, "Draws only a band inside the outline.").when(v -> v.get(shape) != Form.RING);
    private final Param<Float> thickness = real(
                    "thickness", 0.25f, range(0, 1), "Width of the band, as a share of the way to the middle.")
            .when(this::isBand);
    private final Param<Float> softness =
            real("softness", 0, range(0, 1), "Share of the way from the outline to the middle over which it fades in.");
    private final Param<EdgeProfile> profile = choice(
                    "profile", EdgeProfile.SMOOTH, "Cross-section of the soft edge: a cone, a bell or a dome.")
            .when(values -> values.get(softness) > 0);
    private final Param<Float> falloff = real(
                    "falloff", 1, range(0.05f, 16).slider(0.2f, 6), "Above 1 draws the soft edge in, to a glow.")
            .when(values -> values.get(softness) > 0);
    private final Param<Boolean> wrap = toggle("wrap", true, "What leaves one side comes in at the other.");

    ShapeNode() {
        super("shape", "A disc, box, polygon, star or ring, with a hard or a glowing edge.");
        alsoCalled("GlowRect", "Circle", "Rectangle", "Polygon", "Star", "Ring", "Paraboloid");
    }

    @Override
    Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context) {
        float radiusX = context.pixels(args.get(radius).x());
        float radiusY = context.pixels(args.get(radius).y());
        if (Math.min(radiusX, radiusY) < 1e-3f) {
            return () -> (y, row) -> Arrays.fill(row, 0);
        }
        Figure figure = figure(args, radiusX, radiusY);
        float band = isBand(args.values()) ? args.get(thickness) : Float.POSITIVE_INFINITY;
        float soft = args.get(softness) * Math.min(1, band / 2);
        float inradius = Math.min(radiusX, radiusY) * (args.get(shape) == Form.STAR ? args.get(inner) : 1) / 2;
        Shading shading = new Shading(figure, 1 / inradius, band, soft, args.get(profile), args.get(falloff));
        Placement placement = Placement.of(args.get(center), args.get(angle), context.size());
        float reachX = Math.abs(placement.cos()) * radiusX + Math.abs(placement.sin()) * radiusY + 1;
        float reachY = Math.abs(placement.sin()) * radiusX + Math.abs(placement.cos()) * radiusY + 1;
        float[] columns = copies(placement.x(), context.width(), args.get(wrap));
        float[] rows = copies(placement.y(), context.height(), args.get(wrap));
        return () -> (y, row) -> {
            Arrays.fill(row, 0);
            for (float centreY : rows) {
                float dy = y + 0.5f - centreY;
                for (int i = 0; i < columns.length && Math.abs(dy) < reachY; i++) {
                    int end = (int) Math.min(row.length, columns[i] + reachX + 1);
                    for (int x = (int) Math.max(0, columns[i] - reachX); x < end; ) {
                        float dx = x + 0.5f - columns[i];
                        x = shading.paintRun(placement.along(dx, dy), placement.across(dx, dy), row, x, end);
                    }
                }
            }
        };
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        Placement placement = Placement.of(values.get(center), values.get(angle), size);
        Axes<Float> radii = values.get(radius);
        float width = size.width();
        return List.of(
                Handles.place("Centre", center, values),
                placement.arm("Width and angle", radii.x() * width, 0, to -> {
                    float dragged = placement.distanceTo(to) / width;
                    return values.with(angle, placement.degreesTo(to))
                            .with(radius, new Axes<>(dragged, radii.isUniform() ? dragged : radii.y()));
                }),
                placement.arm(
                        "Height",
                        0,
                        radii.y() * width,
                        to -> values.with(radius, new Axes<>(radii.x(), placement.distanceTo(to) / width))));
    }

    private boolean isBand(Values values) {
        return values.get(shape) == Form.RING || values.get(hollow);
    }

    private Figure figure(Args args, float radiusX, float radiusY) {
        int tips = args.get(sides);
        return switch (args.get(shape)) {
            case DISC, RING -> Figure.ellipse(radiusX, radiusY);
            case BOX -> Figure.box(radiusX, radiusY, args.get(roundness));
            case POLYGON -> Figure.star(radiusX, radiusY, tips, Approx.cos(0.5f / tips), args.get(roundness));
            case STAR -> Figure.star(radiusX, radiusY, tips, args.get(inner), args.get(roundness));
        };
    }

    /** The centres on one axis of the figure and, if it wraps, of its two nearest repeats. */
    private static float[] copies(float centre, int period, boolean wraps) {
        float inside = Floats.fraction(centre / period) * period;
        return wraps ? new float[] {inside - period, inside, inside + period} : new float[] {centre};
    }

    /** The steepness is the most that depth changes over a pixel; the band and the soft edge are depths. */
    private record Shading(Figure figure, float steepness, float band, float soft, EdgeProfile profile, float falloff) {
        /**
         * Paints the pixel at {@code from}, whose place in the figure is (x, y), and those after it that are sure to be
         * as wholly outside or inside. Gives the next pixel to paint.
         */
        int paintRun(float x, float y, float[] row, int from, int end) {
            float depth = figure.depth(x, y);
            float inside = depth < band - depth ? depth : band - depth;
            float clearance = (inside < 0 ? -inside : inside - soft) - steepness;
            if (clearance > 0) {
                // Going only half as far as the clearance allows leaves room for rounding.
                int next = from + 1 + Math.min(end - from - 1, (int) (clearance / steepness / 2));
                if (inside > 0) {
                    Arrays.fill(row, from, next, 1);
                }
                return next;
            }
            float height = profile.at(inside, soft);
            if (height < 1 && falloff != 1) {
                height = Approx.pow(height, falloff);
            }
            float cover = inside > steepness ? height : height * shareInside(x, y, depth);
            row[from] = cover > row[from] ? cover : row[from];
            return from + 1;
        }

        /** Near an outline, the slope turns depth into pixels. Looking outwards keeps clear of the axes' creases. */
        private float shareInside(float x, float y, float depth) {
            float slopeX = figure.depth(x + Math.copySign(0.125f, x), y) - depth;
            float slopeY = figure.depth(x, y + Math.copySign(0.125f, y)) - depth;
            float pixel = 8 * Floats.length(slopeX, slopeY) + 1e-9f;
            float hole = band < 1 ? Floats.saturate(0.5f + (depth - band) / pixel) : 0;
            return Floats.saturate(0.5f + depth / pixel) - hole;
        }
    }
}
