package patina.nodes.noise;

import java.util.function.Supplier;
import patina.algorithm.noise.GaborNoise;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.RenderContext;

/** Noise that runs in any direction and still tiles. */
final class GaborNoiseNode extends GeneratorNode {
    /** The result's standard deviation at contrast 1. Its tails are longer than the noise node's. */
    private static final float DEVIATION = 0.13f;

    private final Param<Float> scale =
            real("scale", 32, range(1, 2048).slider(4, 256), "Waves of the first octave across the tile's width.");
    private final Param<Float> length =
            real("length", 0.2f, length(0.01f, 1), "How far a fibre runs before it fades into others.");
    private final Param<Float> angle = real("angle", 0, degrees(), "The direction that fibres take on average.");
    private final Param<Float> spread =
            real("spread", 6, degrees(0, 90), "How far they turn from it: 0 is parallel, 90 any way at all.");
    private final Param<Float> bandwidth =
            real("bandwidth", 0.8f, range(0, 2), "Varies their spacing, in octaves. At 0 they are even ripples.");
    private final Param<Integer> octaves =
            integer("octaves", 4, range(1, 6), "Layers of ever finer fibres. Those finer than a pixel fade out.");
    private final Param<Float> persistence = real(
                    "persistence",
                    0.65f,
                    range(0, 2).slider(0, 1),
                    "Strength of each octave beside the one before. More is rougher.")
            .when(values -> values.get(octaves) > 1);
    private final Param<Float> contrast =
            real("contrast", 1, range(0, 16).slider(0, 4), "Spread of the greys. Above 1, peaks and hollows clip.");
    private final Param<Integer> seed = seed();

    GaborNoiseNode() {
        super("gabor-noise", Category.NOISE, "Noise with a direction: fibres, grain, felt, brush marks and ripples.");
        alsoCalled("Directional Noise", "Messy Fibers", "Ripples");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        GaborNoise.Spectrum spectrum =
                new GaborNoise.Spectrum(args.get(scale), args.get(bandwidth), args.get(octaves), args.get(persistence));
        GaborNoise noise = new GaborNoise(
                spectrum, args.get(length), args.get(angle) / 360, args.get(spread) / 360, args.seed(seed), context);
        float gain = DEVIATION * args.get(contrast);
        return () -> (y, rows) -> {
            noise.paint(y, rows[0]);
            RowMath.scale(rows[0], rows[0], gain, 0.5f);
        };
    }
}
