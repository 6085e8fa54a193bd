package patina.nodes.noise;

import java.util.function.Supplier;
import patina.algorithm.noise.WhiteNoise;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;

/** Independent random values on a grid. */
final class WhiteNoiseNode extends GeneratorNode {
    private final Param<Boolean> perPixel = toggle(
            "per-pixel", false, "Gives every pixel its own value, so that the look changes with the texture's size.");
    private final Param<Axes<Integer>> count = integerPerAxis(
                    "count",
                    Axes.both(256),
                    range(1, 8192).slider(1, 2048),
                    "Grains across the tile. Where several share a pixel, they are averaged.")
            .when(perPixel, false);
    private final Param<Float> density =
            real("density", 1, range(0, 1), "Share of the grains that are drawn. The rest are black.");
    private final Param<Boolean> color = toggle("color", false, "Makes red, green and blue independent.");
    private final Param<Integer> seed = seed();

    WhiteNoiseNode() {
        super("white-noise", Category.NOISE, "Random grains, each unrelated to its neighbours.");
        alsoCalled("Static", "Grain", "Color Noise", "Random");
    }

    @Override
    protected Channels channels(Args args) {
        return args.get(color) ? Channels.RGB : Channels.GREY;
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Axes<Integer> grid = args.get(perPixel) ? new Axes<>(context.width(), context.height()) : args.get(count);
        return new WhiteNoise(grid.x(), grid.y(), args.get(density), args.seed(seed), context)::painter;
    }
}
