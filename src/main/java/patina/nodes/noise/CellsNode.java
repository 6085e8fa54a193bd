package patina.nodes.noise;

import java.util.function.Supplier;
import patina.algorithm.noise.CellPlaces;
import patina.algorithm.noise.CellSites;
import patina.algorithm.noise.Voronoi;
import patina.math.Floats;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Output;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Voronoi cells around points scattered over a grid. */
final class CellsNode extends GeneratorNode {
    private final Param<Axes<Integer>> count = integerPerAxis(
            "count", Axes.both(8), range(1, 512).slider(1, 64), "Cells across the tile. Unequal numbers stretch them.");
    private final Param<Float> jitter = real(
            "jitter", 1, range(0, 1), "How far the points stray from a grid. Less makes cells of a more even size.");
    private final Param<Float> stagger =
            real("stagger", 0, range(0, 0.5f), "Shift of every other row, in cells. A half gives a honeycomb.");
    private final Param<Voronoi.Metric> metric = choice(
            "metric",
            Voronoi.Metric.EUCLIDEAN,
            "How distance is measured: in circles, in diamonds (Manhattan) or in squares (Chebyshev).");
    private final Param<Float> roundness =
            real("roundness", 0, range(0, 1), "Wears the corners and ridges of the border output down, into pebbles.");
    private final Param<Float> gap =
            real("gap", 0, range(0, 1).slider(0, 0.5f), "Width of the black joints of the border output, in cells.");
    private final Param<Float> density =
            real("density", 1, range(0, 1), "Share of the cells that are drawn. The rest are black in every output.");
    private final Param<Float> contrast =
            real("contrast", 1, range(0, 64).slider(0, 8), "Gain on both distances. More gives flat tops.");
    private final Param<Float> gamma =
            real("gamma", 1, range(0.05f, 16).slider(0.2f, 4), "Above 1 brightens the middle greys of both distances.");
    private final Param<Boolean> invert = toggle("invert", false, "Swaps black and white in both distances.");
    private final Param<Integer> seed = seed();

    CellsNode() {
        super("cells", Category.NOISE, "Voronoi cells: stones, cracks, scales and crystals.");
        alsoCalled("Cell", "Voronoi", "Worley", "Cellular", "Crystal");
        output("distance", "Distance to the nearest point: white at one cell's width.");
        output("border", "Distance to the cell's border: white at half a cell's width.");
        output("random", "A random grey for each cell.");
        outputOnDemand("uv", "For map-elements: the place in each cell as red and green, and its random grey as blue.");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        CellSites sites = sites(args);
        Voronoi voronoi = new Voronoi(sites, args.get(metric), context);
        float[] drawn = drawn(sites, args.get(density));
        float[] greys = greys(sites, drawn);
        float rounding = args.get(roundness);
        float joint = args.get(gap);
        return () -> {
            Voronoi.Walker walker = voronoi.new Walker();
            float[] cover = new float[context.width()];
            return (y, rows) -> {
                walker.startRow(y);
                for (int x = 0, end; x < cover.length; x = end) {
                    walker.moveTo(x);
                    end = walker.runEnd();
                    walker.distances(end, rounding, rows[0], rows[1]);
                    fill(rows[2], greys[walker.cell()], cover, drawn[walker.cell()], x, end);
                    if (walker.spill() > 0) {
                        int neighbour = walker.neighbour();
                        rows[2][x] = Floats.lerp(rows[2][x], greys[neighbour], walker.spill());
                        cover[x] = Floats.lerp(cover[x], drawn[neighbour], walker.spill());
                    }
                }
                RowMath.sqrt(rows[0]);
                tone(args, context, 0, 1, rows[0], cover);
                tone(args, context, joint / 2, 0.5f, rows[1], cover);
            };
        };
    }

    @Override
    public Texture renderOnDemand(Output output, Args args, RenderContext context) {
        CellSites sites = sites(args);
        Voronoi voronoi = new Voronoi(sites, args.get(metric), context);
        float[] drawn = drawn(sites, args.get(density));
        return new CellPlaces(voronoi, args.get(roundness), args.get(gap) / 2, context)
                .paint(greys(sites, drawn), drawn);
    }

    /** Runs are short, so one loop is quicker than two. */
    private static void fill(float[] first, float firstValue, float[] second, float secondValue, int from, int end) {
        for (int x = from; x < end; x++) {
            first[x] = firstValue;
            second[x] = secondValue;
        }
    }

    private CellSites sites(Args args) {
        Axes<Integer> grid = args.get(count);
        return new CellSites(grid.x(), grid.y(), args.get(jitter), args.get(stagger), args.seed(seed));
    }

    /** For each cell, 1 if it is drawn and else 0. */
    private static float[] drawn(CellSites sites, float share) {
        float[] drawn = new float[sites.columns() * sites.rows()];
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] = sites.random(i, 0) < share ? 1 : 0;
        }
        return drawn;
    }

    private static float[] greys(CellSites sites, float[] drawn) {
        float[] greys = new float[drawn.length];
        for (int i = 0; i < greys.length; i++) {
            greys[i] = drawn[i] * sites.random(i, 1);
        }
        return greys;
    }

    private void tone(Args args, RenderContext context, float black, float span, float[] row, float[] cover) {
        float gain = args.get(contrast) / span;
        for (int x = 0; x < row.length; x++) {
            row[x] = (row[x] - black) * gain;
        }
        context.workers().rows().elementwise().pow(row, 1 / args.get(gamma));
        boolean inverted = args.get(invert);
        if (inverted || args.get(density) < 1) {
            RowMath.clamp(row, 0, 1);
            if (inverted) {
                RowMath.scale(row, row, -1, 1);
            }
            RowMath.multiply(row, cover);
        }
    }
}
