package patina.nodes.combine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.color.BlendMode;
import patina.algorithm.resample.Affine;
import patina.algorithm.resample.Decal;
import patina.algorithm.resample.NormalTurn;
import patina.algorithm.resample.RemapSource;
import patina.math.Floats;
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
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.Vectors;

/** A picture placed on another. */
final class PasteNode extends WholeImageNode implements ShowsHandles, MovesPixels {
    private static final Edges CLEAR = new Edges(Edge.BORDER, Edge.BORDER, Rgba.CLEAR);

    private final Input base = input("base", "The picture below.");
    private final Input layer = input("layer", "The picture to place.");
    private final Param<Axes<Float>> center =
            realPerAxis("center", Axes.both(0.5f), position(), "Where the middle of the layer goes.");
    private final Param<Axes<Float>> scale = realPerAxis(
            "scale", Axes.both(0.5f), range(-4, 4).slider(0, 1), "The layer's size: 1 fills the tile; below 0 flips.");
    private final Param<Float> angle = real("angle", 0, degrees(), "Turns the layer about its middle.");
    private final Param<BlendMode> mode = choice(
            "mode",
            BlendMode.NORMAL,
            "How the colours meet, as in blend. For materials, lighten and darken go by height.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the layer shows.");
    private final Param<Boolean> wrap = toggle("wrap", true, "What leaves by one edge comes back by the other.");
    private final Param<Sampler.Filter> filter =
            choice("filter", Sampler.Filter.BILINEAR, "Bilinear is smooth; nearest keeps pixel art crisp.");
    private final Param<Vectors> vectors = declare(VECTORS);

    PasteNode() {
        super("paste", Category.COMBINE, "Places one picture on another, at any size and angle.");
        alsoCalled("Decal", "Place", "Sticker");
    }

    @Override
    public List<Input> movedInputs() {
        return List.of(base, layer);
    }

    @Override
    public List<Kind> guides(Set<Kind> has) {
        return List.of(has.contains(Kind.OPACITY) ? Kind.OPACITY : Kind.COLOR, Kind.HEIGHT);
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
        if (!args.map().isOfMaterial()) {
            Texture pasted = decal(args.get(layer), mapping, args, context)
                    .over(args.get(base), args.get(mode), args.get(opacity), Optional.empty());
            return NormalTurn.normalized(pasted, args.get(vectors), context);
        }
        MaterialLayer material = new MaterialLayer(layer, args, context);
        Optional<Texture> cover = material.cover();
        Optional<Texture> shown = Optional.empty();
        if (args.get(mode) == BlendMode.LIGHTEN || args.get(mode) == BlendMode.DARKEN) {
            Decal heights = decal(MaterialLayer.covered(material.height(), cover), mapping, args, context);
            shown = Optional.of(beyond(heights, new MaterialLayer(base, args, context).height(), args, context));
        }
        BlendMode blend = args.map().isColor() && shown.isEmpty() ? args.get(mode) : BlendMode.NORMAL;
        Texture pasted = decal(material.map(cover), mapping, args, context)
                .over(args.get(base), blend, args.get(opacity), shown);
        return NormalTurn.normalized(pasted, args.get(vectors), context);
    }

    private Decal decal(Texture picture, Affine mapping, Args args, RenderContext context) {
        return Decal.of(
                new RemapSource(picture, CLEAR, args.get(filter)), mapping, args.get(wrap), args.get(vectors), context);
    }

    /** White where the layer is no lower than the ground or, in mode darken, no higher. */
    private Texture beyond(Decal heights, Texture ground, Args args, RenderContext context) {
        short[] pasted =
                heights.over(ground, BlendMode.NORMAL, 1, Optional.empty()).plane(0);
        short[] below = ground.plane(0);
        int sign = args.get(mode) == BlendMode.LIGHTEN ? 1 : -1;
        return context.grey((y, row) -> {
            for (int x = 0, at = y * row.length; x < row.length; x++, at++) {
                row[x] = sign * (pasted[at] - below[at]) >= 0 ? 1 : 0;
            }
        });
    }

    @Override
    public List<Handle> handles(Values values, Size size) {
        return List.of(
                Handles.place("Centre", center, values),
                Handles.turnAndScale(Handles.point(values.get(center)), angle, scale, values, size));
    }
}
