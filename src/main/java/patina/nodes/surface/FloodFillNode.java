package patina.nodes.surface;

import patina.algorithm.island.IslandFills;
import patina.algorithm.island.IslandPainter;
import patina.algorithm.island.IslandPlaces;
import patina.algorithm.island.Islands;
import patina.algorithm.island.PixelRuns;
import patina.algorithm.surface.Heights;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Output;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Finds the separate shapes of a mask, and gives each its own value. */
final class FloodFillNode extends WholeImageNode {
    enum Mode {
        RANDOM,
        GRADIENT,
        SIZE,
        AVERAGE
    }

    /** Random values start here, so that no island is mistaken for the black between them. */
    private static final float DARKEST = 1 / 64f;

    private final Input image = input("image", "The mask: bright islands with dark between them.");
    private final Input source =
            optionalInput("source", "The picture to average, read as grey. Without it, the mask is.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.RANDOM,
            "What an island gets: a random grey, a ramp, its size beside the largest, or the source's mean.");
    private final Param<Float> threshold =
            real("threshold", 0.5f, range(0, 1), "Islands are what is brighter than this.");
    private final Param<Float> angle = real("angle", 0, degrees(), "The way the ramps rise; 0 is to the right.")
            .when(mode, Mode.GRADIENT);
    private final Param<Float> angleRandom = real(
                    "angle-random",
                    0,
                    degrees(0, 180),
                    "How far each ramp may turn either way, which tilts tiles and stones.")
            .when(mode, Mode.GRADIENT);
    private final Param<Integer> seed = seed();
    private final Param<Axes<Edge>> edge =
            choicePerAxis("edge", Edge.WRAP, "With any choice but wrap, an island ends at the picture's edges.");
    private final Version stableRandom =
            version(2, "An island keeps its random grey or tilt at every size of the texture.");

    FloodFillNode() {
        super("flood-fill", Category.SURFACE, "Gives each island of a mask its own grey or gradient.");
        alsoCalled(
                "Fill",
                "Fill to Random Grey",
                "Flood Fill to Gradient",
                "Flood Fill to BBox Size",
                "Connected Components",
                "Islands");
        output("image", "The result.");
        outputOnDemand(
                "uv", "For map-elements: the place in each island as red and green, and its random grey as blue.");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        IslandFills fills = find(args, context);
        IslandFills.Gradients gradients =
                switch (args.get(mode)) {
                    case RANDOM -> new IslandFills.Gradients(greys(fills, args));
                    case GRADIENT -> {
                        float turns = args.get(angle) / 360;
                        float spread = args.get(angleRandom) / 360;
                        yield fills.gradients(between(
                                turns - spread, turns + spread, random(fills, args, Hash.mix(args.seed(seed) + 1))));
                    }
                    case SIZE -> new IslandFills.Gradients(fills.sizes());
                    case AVERAGE ->
                        new IslandFills.Gradients(fills.means(args.find(source)
                                .map(picture -> Heights.of(picture, context))
                                .orElse(fills.mask())));
                };
        return new IslandPainter(fills.mask(), fills.runs(), fills.islands(), gradients, context).paint();
    }

    @Override
    public Texture renderOnDemand(Output output, Args args, RenderContext context) {
        IslandFills fills = find(args, context);
        return new IslandPlaces(fills.mask(), fills.runs(), fills.islands(), context).paint(fills, greys(fills, args));
    }

    private IslandFills find(Args args, RenderContext context) {
        Texture mask = Heights.of(args.get(image), context);
        int level = (int) (args.get(threshold) * Samples.ONE);
        PixelRuns runs = new PixelRuns(mask, level, context);
        Islands islands = new Islands(runs, args.get(edge).map(Edge.WRAP::equals), context);
        return new IslandFills(mask, level, runs, islands, context);
    }

    private float[] greys(IslandFills fills, Args args) {
        return between(DARKEST, 1, random(fills, args, args.seed(seed)));
    }

    private float[] random(IslandFills fills, Args args, int stream) {
        return args.has(stableRandom) ? fills.randomByCentre(stream) : fills.randomByProbes(stream);
    }

    private static float[] between(float low, float high, float[] shares) {
        RowMath.scale(shares, shares, high - low, low);
        return shares;
    }
}
