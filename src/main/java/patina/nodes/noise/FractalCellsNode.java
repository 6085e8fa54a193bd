package patina.nodes.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import patina.algorithm.noise.CellOctave;
import patina.algorithm.noise.FractalField;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Octaves of warped Voronoi cells, summed. */
final class FractalCellsNode extends GeneratorNode {
    /** The result's standard deviation at contrast 1, as in the noise node. */
    private static final float DEVIATION = 0.15f;

    /** The standard deviation of the shift at a warp of 1, in cells of the first octave. */
    private static final float FULL_WARP = 0.2f;

    private final Param<Axes<Integer>> count = integerPerAxis(
            "count",
            Axes.both(6),
            range(1, 512).slider(1, 64),
            "Cells of the first octave across the tile. Unequal numbers stretch them.");
    private final Param<CellOctave.Relief> mode = choice(
            "mode",
            CellOctave.Relief.FACETS,
            "Facets meet in creases and flakes in steps. Distance gives scoops, and border lumps between furrows.");
    private final Param<Integer> octaves =
            integer("octaves", 3, range(1, 8), "Layers of ever smaller cells. Those finer than a pixel fade out.");
    private final Param<Float> persistence = real(
                    "persistence",
                    0.35f,
                    range(0, 2).slider(0, 1),
                    "Strength of each octave beside the one before. More is rougher.")
            .when(values -> values.get(octaves) > 1);
    private final Param<Float> lacunarity = real(
                    "lacunarity", 2.6f, range(1, 4), "How many times finer each octave is than the one before.")
            .when(values -> values.get(octaves) > 1);
    private final Param<Float> density = real(
                    "density",
                    0.6f,
                    range(0, 1),
                    "Share of the cells that are drawn in the finer octaves. Less leaves smooth faces.")
            .when(values -> values.get(octaves) > 1 && values.get(mode) != CellOctave.Relief.DISTANCE);
    private final Param<Float> tilt =
            real("tilt", 0.7f, range(0, 1), "Tilts each flake at random.").when(mode, CellOctave.Relief.FLAKES);
    private final Param<Float> warp = real("warp", 0.25f, range(0, 4).slider(0, 1), "Bends the cells' outlines.");
    private final Param<Float> roughness =
            real("roughness", 0.5f, range(0, 1), "Takes the warp from smooth curves to ragged edges.");
    private final Param<Float> contrast =
            real("contrast", 1, range(0, 16).slider(0, 4), "Spread of the greys. Above 1, peaks and hollows clip.");
    private final Param<Integer> seed = seed();

    FractalCellsNode() {
        super(
                "fractal-cells",
                Category.NOISE,
                "Warped cells within cells: broken rock, flakes, slate and crumpled paper.");
        alsoCalled("Facets", "Flakes", "Voronoi Fractal", "Creased", "FBM Cellular");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Axes<Integer> grid = args.get(count);
        Axes<Integer> lattice = new Axes<>(2 * grid.x(), 2 * grid.y());
        float falloff = Floats.lerp(0.2f, 0.75f, args.get(roughness));
        FractalField across = new FractalField(lattice, 6, falloff, Hash.of(args.seed(seed), -1), context);
        FractalField down = new FractalField(lattice, 6, falloff, Hash.of(args.seed(seed), -2), context);
        float shift = FULL_WARP * args.get(warp);
        int width = context.width();
        return () -> {
            List<Layer> layers = layers(args, context);
            RenderContext.GreyPainter shiftsAcross = across.painter();
            RenderContext.GreyPainter shiftsDown = down.painter();
            float[] centres = new float[width];
            RowMath.count(centres, 0.5f / width, 1f / width);
            float[] us = new float[width];
            float[] vs = new float[width];
            float[] shares = new float[width];
            return (y, rows) -> {
                shiftsAcross.paint(y, us);
                shiftsDown.paint(y, vs);
                RowMath.scale(us, us, shift / grid.x(), 0);
                RowMath.add(us, centres, 1);
                RowMath.scale(vs, vs, shift / grid.y(), (y + 0.5f) / context.height());
                Arrays.fill(rows[0], 0.5f);
                Arrays.fill(shares, 1);
                for (Layer layer : layers) {
                    context.workers().checkCancelled();
                    layer.octave().add(us, vs, shares, layer.weight(), rows[0]);
                }
            };
        };
    }

    /** The weights count the octaves that are too fine to draw, so that a small render is a large one shrunk. */
    private List<Layer> layers(Args args, RenderContext context) {
        double variance = 0;
        for (int i = 0; i < args.get(octaves); i++) {
            variance += StrictMath.pow(args.get(persistence), 2 * i);
        }
        float weight = DEVIATION * args.get(contrast) / (float) Math.sqrt(variance);
        float frequency = 1;
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < args.get(octaves); i++) {
            Axes<Integer> grid = new Axes<>(
                    Math.round(args.get(count).x() * frequency),
                    Math.round(args.get(count).y() * frequency));
            float cellsPerPixel = Math.max((float) grid.x() / context.width(), (float) grid.y() / context.height());
            float visible = 1 - Floats.smoothstep(cellsPerPixel - 0.25f);
            if (visible * weight > 0) {
                float share = i == 0 ? 1 : args.get(density);
                CellOctave octave = new CellOctave(
                        args.get(mode), grid, share, args.get(tilt), Hash.of(args.seed(seed), i), context);
                layers.add(new Layer(octave, visible * weight));
            }
            weight *= args.get(persistence);
            frequency *= args.get(lacunarity);
        }
        return layers;
    }

    private record Layer(CellOctave octave, float weight) {}
}
