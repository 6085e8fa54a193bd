package patina.nodes.pattern;

import java.util.List;
import patina.algorithm.distance.DistanceField;
import patina.algorithm.raster.EdgeProfile;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.MultiOutputNode;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Joins, cuts and intersects shapes by their signed distances, which rounds the corners where they meet. */
final class ShapeBlendNode extends MultiOutputNode {
    enum Mode {
        UNION,
        SUBTRACT,
        INTERSECT
    }

    private final Input base = input("base", "The first shapes: whatever is above one half.");
    private final Input layer = input("layer", "The shapes to join to them, or to cut them with.");
    private final Param<Mode> mode =
            choice("mode", Mode.UNION, "Keeps what is in either, what is only in the base, or what is in both.");
    private final Param<Float> radius = real(
            "radius", 0.03f, length(0, 0.5f).slider(0, 0.15f), "Radius of the corners where the two outlines meet.");
    private final Param<Float> grow =
            real("grow", 0, length(-0.5f, 0.5f).slider(-0.05f, 0.05f), "Moves the outline out, or in if negative.");
    private final Param<Float> bevel =
            real("bevel", 0.02f, length(0, 0.5f).slider(0, 0.1f), "Width of the slope inside the outline.");
    private final Param<EdgeProfile> profile =
            choice("profile", EdgeProfile.ROUND, "Cross-section of the bevel.").when(values -> values.get(bevel) > 0);
    private final Param<Float> range = real(
            "range",
            0.05f,
            length(0.001f, 1).slider(0.001f, 0.25f),
            "How far from the outline the distance output reaches white and black.");

    ShapeBlendNode() {
        super(
                "shape-blend",
                Category.PATTERN,
                "Joins, cuts or intersects two masks with rounded corners, and bevels the result.");
        alsoCalled("Smooth Union", "Smooth Boolean", "Fillet", "Metaballs");
        output("height", "The bevelled result, on black.");
        output("mask", "White inside the result.");
        output(
                "distance",
                "The signed distance: mid-grey on the outline and brighter inside. It can be blended again.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        float rounding = context.pixels(args.get(radius));
        float growth = context.pixels(args.get(grow));
        float slope = context.pixels(args.get(bevel));
        float span = context.pixels(args.get(range));
        // Far enough that where a distance is cut off, every output has already reached its end.
        float reach = rounding + Math.abs(growth) + Math.max(slope, span) + 1;
        Depths first = Depths.of(args.get(base), reach, context);
        Depths second = Depths.of(args.get(layer), reach, context);
        // By De Morgan's laws, all three are a union, of the shapes or of what lies outside them.
        float outer = args.get(mode) == Mode.UNION ? 1 : -1;
        float inner = args.get(mode) == Mode.INTERSECT ? -1 : 1;
        EdgeProfile section = args.get(profile);
        return context.greys(3, () -> (y, rows) -> {
            for (int x = 0, at = y * context.width(); x < context.width(); x++, at++) {
                float depth = growth + outer * union(outer * first.at(at), inner * second.at(at), rounding);
                float cover = Floats.saturate(0.5f + depth);
                rows[0][x] = cover * section.at(depth + (1 - cover) / 2, slope);
                rows[1][x] = cover;
                rows[2][x] = 0.5f + 0.5f * depth / span;
            }
        });
    }

    /** A maximum that is rounded by a quarter circle, so every contour of a right angle gets this radius. */
    private static float union(float a, float b, float radius) {
        float gap = Math.abs(a - b);
        if (gap >= radius) {
            return a > b ? a : b;
        }
        return (a + b - (float) Math.sqrt(2 * radius * radius - gap * gap)) / 2 + radius;
    }

    /** How many pixels inside a mask's outline each pixel lies, up to the reach. Outside, it is negative. */
    private record Depths(Texture mask, Texture distances, float reach) {
        static Depths of(Texture picture, float reach, RenderContext context) {
            Texture mask = context.greyOverBlack(picture);
            return new Depths(mask, DistanceField.toContour(mask, reach, context), reach);
        }

        float at(int pixel) {
            float distance = Samples.toFloat(distances.plane(0)[pixel]) * reach;
            return mask.plane(0)[pixel] > Samples.ONE / 2 ? distance : -distance;
        }
    }
}
