package patina.nodes.noise;

import java.util.function.Supplier;
import patina.algorithm.noise.FractalField;
import patina.algorithm.noise.Strata;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Beds of rock, seen from the side. */
final class StrataNode extends GeneratorNode {
    private final Param<Integer> count = integer("count", 22, range(1, 256).slider(1, 64), "Layers down the tile.");
    private final Param<Float> sizeRandom = real(
            "size-random",
            0.8f,
            range(0, 1),
            "Varies their thickness, from all alike to thin seams between thick beds.");
    private final Param<Float> joints = real(
            "joints",
            6,
            range(0, 64).slider(0, 24),
            "Blocks across a layer of the mean thickness. Thin layers have more.");
    private final Param<Float> tilt =
            real("tilt", 0.3f, range(-1, 1), "Above 0, each layer juts out at its foot; below 0, at its top.");
    private final Param<Float> bevel =
            real("bevel", 0.006f, length(0, 0.02f), "Mean width of the slopes between layers.");
    private final Param<Float> warp = real("warp", 0.25f, range(0, 4).slider(0, 1), "Folds the layers together.");
    private final Param<Float> roughness =
            real("roughness", 0.7f, range(0, 1), "Makes each layer swell and pinch out, with a ragged edge.");
    private final Param<Integer> seed = seed();

    StrataNode() {
        super("strata", Category.NOISE, "Layers of uneven thickness, broken into blocks: cliffs, slate and sandstone.");
        alsoCalled("Sediment", "Bedding", "Cliff");
        output("height", "Ledges, blocks and the joints between them.");
        output("random", "A random grey for each layer.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        int random = args.seed(seed);
        Strata.Bedding bedding = new Strata.Bedding(
                args.get(count),
                args.get(sizeRandom),
                args.get(joints),
                args.get(roughness),
                args.get(tilt),
                args.get(bevel));
        Strata strata = new Strata(bedding, random, context);
        FractalField folds = new FractalField(new Axes<>(4, 3), 3, 0.4f, Hash.of(random, -1), context);
        FractalField chipsAcross = new FractalField(Axes.both(48), 4, 0.75f, Hash.of(random, -2), context);
        FractalField chipsDown = new FractalField(Axes.both(48), 4, 0.75f, Hash.of(random, -3), context);
        // Standard deviations of the shifts, in tiles.
        float fold = 0.04f * args.get(warp);
        float chip = 0.001f * args.get(roughness);
        int width = context.width();
        return () -> {
            RenderContext.GreyPainter folded = folds.painter();
            RenderContext.GreyPainter across = chipsAcross.painter();
            RenderContext.GreyPainter down = chipsDown.painter();
            float[] us = new float[width];
            float[] vs = new float[width];
            float[] shifts = new float[width];
            return (y, rows) -> {
                RowMath.count(us, 0.5f / width, 1f / width);
                across.paint(y, shifts);
                RowMath.add(us, shifts, chip);
                folded.paint(y, vs);
                RowMath.scale(vs, vs, fold, (y + 0.5f) / context.height());
                down.paint(y, shifts);
                RowMath.add(vs, shifts, chip);
                strata.paint(us, vs, rows[0], rows[1]);
            };
        };
    }
}
