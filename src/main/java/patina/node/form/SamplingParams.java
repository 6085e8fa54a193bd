package patina.node.form;

import java.util.List;
import java.util.function.Consumer;
import patina.node.Args;
import patina.node.MovesPixels;
import patina.node.Param;
import patina.node.ParamKind;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Sampler;
import patina.texture.Vectors;

/** The parameters {@code edge}, {@code border}, {@code filter} and {@code vectors}, which give a {@link Sampling}. */
public final class SamplingParams {
    private final Param<Axes<Edge>> edge = new Param<>(
            "edge",
            new ParamKind.PerAxis<>(ParamKind.Choice.of(Edge.class)),
            Axes.both(Edge.WRAP),
            "What lies beyond the picture's edges.");
    private final Param<Rgba> border = new Param<>(
                    "border", new ParamKind.Color(), Rgba.BLACK, "The colour beyond the picture's edges.")
            .when(values ->
                    values.get(edge).x() == Edge.BORDER || values.get(edge).y() == Edge.BORDER);
    private final Param<Sampler.Filter> filter = new Param<>(
            "filter",
            ParamKind.Choice.of(Sampler.Filter.class),
            Sampler.Filter.BILINEAR,
            "Bilinear is smooth. Nearest never mixes pixels, as pixel art and maps of ids need.");

    /** Hands the parameters to the node type that declares them. */
    public SamplingParams(Consumer<Param<?>> declare) {
        List.of(edge, border, filter, MovesPixels.VECTORS).forEach(declare);
    }

    /** The share of what lies below that the border hides, which is the same for every map of a material. */
    public float borderAlpha(Args args) {
        return args.get(border).alpha();
    }

    public Sampling get(Args args) {
        Vectors vectors = args.get(MovesPixels.VECTORS);
        Rgba beyond = args.map().emptyArea(args.get(border), vectors);
        return new Sampling(new Edges(args.get(edge).x(), args.get(edge).y(), beyond), args.get(filter), vectors);
    }
}
