package patina.nodes.pattern;

import java.util.function.Supplier;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Strokes;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Param;
import patina.texture.RenderContext;

/** Small discs in random places. */
final class DotsNode extends DrawingNode {
    private final Param<Integer> count = integer("count", 1000, range(0, 65536).slider(1, 10000), "How many dots.");
    private final Param<Float> radius =
            real("radius", 0.005f, length(0, 0.02f), "Radius of the largest dot. For larger ones, scatter a shape.");
    private final Param<Float> sizeRandom = real("size-random", 0.7f, range(0, 1), "Makes dots smaller at random.");
    private final Param<Float> opacityRandom =
            real("opacity-random", 0.7f, range(0, 1), "Makes dots fainter at random.");
    private final Param<Float> softness =
            real("softness", 0, range(0, 1), "Share of a dot's radius over which it fades in.");
    private final Param<EdgeProfile> profile = choice(
                    "profile", EdgeProfile.ROUND, "Cross-section of the soft edge: a cone, a bell or a dome.")
            .when(values -> values.get(softness) > 0);
    private final Param<Integer> seed = seed();

    DotsNode() {
        super("dots", "Random dots: specks, pores, pits and stars.");
        alsoCalled("Spots", "Speckle", "Gaussian Spots", "Dirt");
    }

    @Override
    Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context) {
        Strokes strokes = new Strokes(context, args.get(profile), args.get(softness));
        for (int i = 0; i < args.get(count); i++) {
            int random = Hash.of(args.seed(seed), i);
            strokes.addDot(
                    context.width() * Hash.unit(Hash.of(random, 0)),
                    context.height() * Hash.unit(Hash.of(random, 1)),
                    context.pixels(args.get(radius)) * (1 - args.get(sizeRandom) * Hash.unit(Hash.of(random, 2))),
                    1 - args.get(opacityRandom) * Hash.unit(Hash.of(random, 3)));
        }
        return () -> strokes::paint;
    }
}
