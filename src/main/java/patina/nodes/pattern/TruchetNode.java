package patina.nodes.pattern;

import java.util.Set;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.math.Floats;
import patina.math.Hash;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Square tiles, each turned at random, whose lines join up. */
final class TruchetNode extends BuiltInNode {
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
        super("truchet", Category.PATTERN, "Randomly turned tiles that join into loops or a maze.", "Maze", "Pipes");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Tiles tiles = new Tiles(args.get(count).x(), args.get(count).y(), args.get(balance), args.seed(seed));
        float perX = (float) tiles.columns() / context.width();
        float perY = (float) tiles.rows() / context.height();
        float pixels = 1 / Math.max(perX, perY);
        if (args.get(motif) == Motif.TRIANGLES) {
            Supersampler.Probe probe = (x, y, footprint, greys) -> {
                float depth = tiles.insideTriangle(x * perX, y * perY) * pixels;
                greys[0] = depth > 0 ? 1 : 0;
                return Math.abs(depth) < SQRT_HALF;
            };
            return Supersampler.paint(context, 1, () -> probe).get(0);
        }
        boolean arcs = args.get(motif) == Motif.ARCS;
        float radius = args.get(width) / 2 * pixels;
        float soft = args.get(softness);
        EdgeProfile slope = args.get(profile);
        return context.grey((y, row) -> {
            float v = (y + 0.5f) * perY;
            for (int x = 0; x < row.length; x++) {
                float u = (x + 0.5f) * perX;
                row[x] = slope.line((arcs ? tiles.toArc(u, v) : tiles.toDiagonal(u, v)) * pixels, radius, soft);
            }
        });
    }

    /** Places and distances are in tiles. */
    private static final class Tiles {
        private final int columns;
        private final int rows;
        private final int seed;

        /** With a rim of one tile from the other side. */
        private final boolean[][] turned;

        Tiles(int columns, int rows, float balance, int seed) {
            this.columns = columns;
            this.rows = rows;
            this.seed = seed;
            turned = new boolean[rows + 2][columns + 2];
            for (int row = -1; row <= rows; row++) {
                for (int column = -1; column <= columns; column++) {
                    turned[row + 1][column + 1] = Hash.unit(random(column, row)) < balance;
                }
            }
        }

        int columns() {
            return columns;
        }

        int rows() {
            return rows;
        }

        /** The arcs go round two opposite corners. */
        float toArc(float u, float v) {
            float x = mirrored(u, v);
            float y = v - (int) v;
            return Math.abs((x + y < 1 ? Floats.length(x, y) : Floats.length(1 - x, 1 - y)) - 0.5f);
        }

        /** Lines are wide, so those of all four tiles around the nearest corner count. */
        float toDiagonal(float u, float v) {
            float nearest = Math.abs(mirrored(u, v) - (v - (int) v)) * SQRT_HALF;
            int column = (int) (u + 0.5f);
            int row = (int) (v + 0.5f);
            for (int quadrant = 0; quadrant < 4; quadrant++) {
                int right = quadrant & 1;
                int below = quadrant >> 1;
                if (turned[row + below][column + right] == (right != below)) {
                    float x = (u - column) * (2 * right - 1);
                    float y = (v - row) * (2 * below - 1);
                    float along = x + y > 0 ? (x + y) / 2 : 0;
                    nearest = Math.min(nearest, Floats.length(x - along, y - along));
                }
            }
            return nearest;
        }

        /** The distance to the outline of the triangle here: positive in a white one. */
        float insideTriangle(float u, float v) {
            float x = mirrored(u, v);
            float y = v - (int) v;
            float toSide = 0.5f - Math.max(Math.abs(x - 0.5f), Math.abs(y - 0.5f));
            float distance = Math.min(toSide, Math.abs(x - y) * SQRT_HALF);
            boolean upperIsWhite = (random((int) u, (int) v) & 1) == 0;
            return (x > y) == upperIsWhite ? distance : -distance;
        }

        private float mirrored(float u, float v) {
            float x = u - (int) u;
            return turned[(int) v + 1][(int) u + 1] ? 1 - x : x;
        }

        private int random(int column, int row) {
            return Hash.of(seed, Math.floorMod(column, columns), Math.floorMod(row, rows));
        }
    }
}
