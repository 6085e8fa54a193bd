package patina.nodes.pattern;

import java.util.function.Supplier;
import patina.algorithm.pattern.ElementProbe;
import patina.algorithm.pattern.Honeycomb;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.node.Args;
import patina.node.Category;
import patina.node.Output;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A honeycomb of tiles. */
final class HexagonsNode extends GeneratorNode {
    private final Param<Axes<Integer>> count = integerPerAxis(
                    "count",
                    new Axes<>(7, 8),
                    range(1, 256).slider(1, 32),
                    "Hexagons in a row, and rows, rounded up to an even number. Near 13 to 15 they are regular.")
            .start("Large", new Axes<>(5, 6))
            .start("Small", new Axes<>(12, 14))
            .start("Mosaic", new Axes<>(26, 30));
    private final Param<Boolean> flatTop =
            toggle("flat-top", false, "Swaps rows and columns, so that a side and not a corner is on top.");
    private final Param<Float> mortar = real("mortar", 0.01f, length(0, 0.5f).slider(0, 0.05f), "Width of the joints.");
    private final Param<Float> bevel =
            real("bevel", 0.01f, length(0, 0.5f).slider(0, 0.1f), "Width of the slope around a tile's face.");
    private final Param<EdgeProfile> profile =
            choice("profile", EdgeProfile.ROUND, "Cross-section of the bevel.").when(values -> values.get(bevel) > 0);
    private final Param<Float> heightRandom =
            real("height-random", 0.2f, range(0, 1), "Sinks each tile by a random amount.");
    private final Param<Integer> seed = seed();

    HexagonsNode() {
        super("hexagons", Category.PATTERN, "A honeycomb of tiles.");
        alsoCalled("Beehive", "Honeycomb", "Hex");
        output("height", "The tiles' relief, black in the joints.");
        output("mortar", "White in the joints.");
        output("random", "A random grey for each tile, reaching to the middle of the joints.");
        outputOnDemand("uv", "For map-elements: the place in each tile as red and green, and its random grey as blue.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        return () -> Supersampler.painter(probe(args, context), paintedOutputs());
    }

    @Override
    public Texture renderOnDemand(Output output, Args args, RenderContext context) {
        return ElementProbe.uv(() -> probe(args, context), paintedOutputs(), context);
    }

    private ElementProbe probe(Args args, RenderContext context) {
        Honeycomb.Finish finish = new Honeycomb.Finish(
                context.pixels(args.get(mortar)),
                context.pixels(args.get(bevel)),
                args.get(profile),
                args.get(heightRandom));
        return new Honeycomb(args.get(count), args.get(flatTop), finish, args.seed(seed), context.size());
    }
}
