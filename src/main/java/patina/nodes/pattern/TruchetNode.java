package patina.nodes.pattern;

import java.util.Set;
import java.util.function.Supplier;
import patina.algorithm.pattern.TruchetTiles;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.node.Args;
import patina.node.Category;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Axes;
import patina.texture.RenderContext;

/** Square tiles, each turned at random, whose lines join up. */
final class TruchetNode extends GeneratorNode {
    enum Motif {
        ARCS,
        DIAGONALS,
        TRIANGLES
    }

    private static final Set<Motif> LINES = Set.of(Motif.ARCS, Motif.DIAGONALS);
    private static final float SQRT_HALF = 0.70710677f;

    private final Param<Motif> motif = choice("motif", Motif.ARCS, "What each tile shows.");
    private final Param<Axes<Integer>> count =
            integerPerAxis("count", Axes.both(8), range(1, 256).slider(1, 64), "Tiles across the texture.");
    private final Param<Float> width = real("width", 0.25f, range(0, 0.7f), "Width of the lines, in tiles.")
            .when(motif, LINES);
    private final Param<Float> softness = real(
                    "softness", 0, range(0, 1), "Share of the way to a line's middle over which it fades in.")
            .when(motif, LINES);
    private final Param<EdgeProfile> profile = choice("profile", EdgeProfile.ROUND, "Cross-section of the soft edge.")
            .when(motif, LINES)
            .when(values -> values.get(softness) > 0);
    private final Param<Float> balance = real("balance", 0.5f, range(0, 1), "Share of the tiles that are turned.");
    private final Param<Integer> seed = seed();

    TruchetNode() {
        super("truchet", Category.PATTERN, "Randomly turned tiles that join into loops or a maze.");
        alsoCalled("Maze", "Pipes");
    }

    @Override
    protected Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        TruchetTiles tiles =
                new TruchetTiles(args.get(count).x(), args.get(count).y(), args.get(balance), args.seed(seed));
        float perX = (float) tiles.columns() / context.width();
        float perY = (float) tiles.rows() / context.height();
        float pixels = 1 / Math.max(perX, perY);
        if (args.get(motif) == Motif.TRIANGLES) {
            Supersampler.Probe probe = (x, y, footprint, greys) -> {
                float depth = tiles.insideTriangle(x * perX, y * perY) * pixels;
                greys[0] = depth > 0 ? 1 : 0;
                return Math.abs(depth) < SQRT_HALF;
            };
            return () -> Supersampler.painter(probe, 1);
        }
        boolean arcs = args.get(motif) == Motif.ARCS;
        float radius = args.get(width) / 2 * pixels;
        float soft = args.get(softness);
        EdgeProfile slope = args.get(profile);
        return () -> (y, rows) -> {
            float[] row = rows[0];
            float v = (y + 0.5f) * perY;
            for (int x = 0; x < row.length; x++) {
                float u = (x + 0.5f) * perX;
                row[x] = slope.line((arcs ? tiles.toArc(u, v) : tiles.toDiagonal(u, v)) * pixels, radius, soft);
            }
        };
    }
}
