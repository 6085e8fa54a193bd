package patina.node.form;

import java.util.List;
import java.util.function.Consumer;
import patina.node.Args;
import patina.node.Param;
import patina.node.ParamKind;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Rgba;
import patina.texture.Sampler;

/** The parameters {@code edge}, {@code border} and {@code filter}, which give a {@link Sampling}. */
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
        List.of(edge, border, filter).forEach(declare);
    }

    public Sampling get(Args args) {
        return new Sampling(new Edges(args.get(edge).x(), args.get(edge).y(), args.get(border)), args.get(filter));
    }
}
