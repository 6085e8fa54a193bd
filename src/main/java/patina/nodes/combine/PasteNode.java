package patina.nodes.combine;

import java.util.List;
import patina.algorithm.color.BlendMode;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Decal;
import patina.algorithm.resample.RemapSource;
import patina.math.Floats;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.node.form.WholeImageNode;
import patina.nodes.transform.Handles;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;

/** A picture placed on another. */
final class PasteNode extends WholeImageNode implements ShowsHandles {
    private static final Edges CLEAR = new Edges(Edge.BORDER, Edge.BORDER, Rgba.CLEAR);

    private final Input base = input("base", "The picture below.");
    private final Input layer = input("layer", "The picture to place.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "Where the middle of the layer goes.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale", Axes.both(0.5f), range(-4, 4).slider(0, 1), "The layer's size: 1 fills the tile; below 0 flips.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Turns the layer about its middle.");
    private final Param<BlendMode> mode = choice("mode", BlendMode.NORMAL, "How the colours meet, as in blend.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the layer shows.");
    private final Param<Boolean> wrap = toggle("wrap", true, "What leaves by one edge comes back by the other.");
    private final Param<Sampler.Filter> filter =
            choice("filter", Sampler.Filter.BILINEAR, "Bilinear is smooth; nearest keeps pixel art crisp.");

    PasteNode() {
        super(
                "paste",
                Category.COMBINE,
                "Places one picture on another, at any size and angle.",
                "Decal",
                "Place",
                "Sticker");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Point at = Handles.point(args.get(center));
        Point place = args.get(wrap) ? new Point(Floats.fraction(at.x()), Floats.fraction(at.y())) : at;
        if (args.get(scale).x() == 0 || args.get(scale).y() == 0) {
            return args.get(base);
        }
        Affine mapping = Affine.undoing(args.get(scale), args.get(angle), 0)
                .between(place, new Point(0.5f, 0.5f), context.size());
        Decal decal =
                Decal.of(new RemapSource(args.get(layer), CLEAR, args.get(filter)), mapping, args.get(wrap), context);
        return decal.over(args.get(base), args.get(mode), args.get(opacity));
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.turnAndScale(Handles.point(values.get(center)), angle, scale, values, size));
    }
}
