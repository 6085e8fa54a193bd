package patina.nodes.surface;

import java.util.Arrays;
import java.util.stream.Stream;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Normals;
import patina.algorithm.surface.PoissonSolver;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.NormalConvention;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.texture.WrappedRows;

/** Rebuilds a height map from a normal map. */
final class NormalToHeightNode extends WholeImageNode {
    private final Input normal = input("normal", "A normal map.");
    private final Param<NormalConvention> convention =
            choice("convention", NormalConvention.OPENGL, "Which way the map's green points.");
    private final Param<Boolean> normalize =
            toggle("normalize", true, "Makes the lowest point black and the highest white.");
    private final Param<Float> strength = real(
                    "strength",
                    1,
                    range(0.01f, 64).slider(0.1f, 8),
                    "The strength that the map was made with. The result is centred on mid-grey.")
            .when(normalize, false);
    private final Param<Axes<Edge>> edge =
            choicePerAxis("edge", Edge.WRAP, "With any choice but wrap, the opposite edges need not be equally high.");

    NormalToHeightNode() {
        super("normal-to-height", Category.SURFACE, "Rebuilds the height map that a normal map describes.");
        alsoCalled("Normal to Height HQ", "Integrate");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Axes<Boolean> wraps = args.get(edge).map(Edge.WRAP::equals);
        float[] heights = solve(divergence(args.get(normal), args.get(convention), wraps, context), wraps, context);
        int width = context.width();
        float[][] extremes = new float[context.height()][];
        context.forEachRow(() -> y -> extremes[y] = extremes(heights, y * width, width));
        float low =
                (float) Stream.of(extremes).mapToDouble(pair -> pair[0]).min().orElseThrow();
        float high =
                (float) Stream.of(extremes).mapToDouble(pair -> pair[1]).max().orElseThrow();
        float span = args.get(normalize) ? high - low : args.get(strength) * context.pixels(Heights.RELIEF);
        float gain = span > 1e-6f ? 1 / span : 0;
        return context.grey((y, row) -> {
            WrappedRows.rotate(heights, y * width, 0, row);
            RowMath.scale(row, row, gain, 0.5f - gain * (low + high) / 2);
        });
    }

    /** The solver wraps. An axis that must not is followed by its mirror image, with which it does. */
    private static float[] solve(float[] divergence, Axes<Boolean> wraps, RenderContext context) {
        if (wraps.x() && wraps.y()) {
            return PoissonSolver.solve(divergence, context);
        }
        int width = context.width();
        int wide = wraps.x() ? width : 2 * width;
        int high = wraps.y() ? context.height() : 2 * context.height();
        if (Math.max(wide, high) > Size.MAX_SIDE) {
            throw new NodeException("\"edge\" must be wrap along a side of more than " + Size.MAX_SIDE / 2 + " pixels");
        }
        RenderContext doubled = context.resized(new Size(wide, high));
        float[] mirrored = new float[wide * high];
        doubled.forEachRow(() -> y -> {
            int start = Edge.MIRROR.resolve(y, context.height()) * width;
            for (int x = 0; x < wide; x++) {
                mirrored[y * wide + x] = divergence[start + Edge.MIRROR.resolve(x, width)];
            }
        });
        float[] solved = PoissonSolver.solve(mirrored, doubled);
        float[] heights = new float[divergence.length];
        context.forEachRow(() -> y -> System.arraycopy(solved, y * wide, heights, y * width, width));
        return heights;
    }

    private static float[] extremes(float[] values, int start, int count) {
        float low = values[start];
        float high = low;
        for (int i = start; i < start + count; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        return new float[] {low, high};
    }

    /** How the slopes spread out at each pixel. Beyond an edge that does not wrap, the surface is mirrored. */
    private static float[] divergence(Texture map, NormalConvention green, Axes<Boolean> wraps, RenderContext context) {
        int width = context.width();
        int height = context.height();
        float[] result = new float[context.size().pixels()];
        context.forEachRow(() -> {
            RenderContext.Painter normals = Normals.reader(map, green, context);
            float[][] rows = new float[3][width];
            float[] sum = new float[width];
            float[] shifted = new float[width];
            return y -> {
                Arrays.fill(sum, 0);
                for (int side = -1; side <= 1; side += 2) {
                    boolean mirrored = !wraps.y() && (y + side < 0 || y + side == height);
                    normals.paint(mirrored ? y : Math.floorMod(y + side, height), rows);
                    addSlopes(sum, rows[1], rows[2], mirrored ? -side : side);
                }
                normals.paint(y, rows);
                Arrays.fill(rows[1], 0);
                addSlopes(rows[1], rows[0], rows[2], 1);
                WrappedRows.rotate(rows[1], 0, 1, shifted);
                WrappedRows.rotate(rows[1], 0, -1, rows[0]);
                if (!wraps.x()) {
                    shifted[width - 1] = -rows[1][width - 1];
                    rows[0][0] = -rows[1][0];
                }
                for (int x = 0; x < width; x++) {
                    sum[x] += shifted[x] - rows[0][x];
                }
                System.arraycopy(sum, 0, result, y * width, width);
            };
        });
        return result;
    }

    /** Adds one side of a central difference of the slopes, which are -n / z. */
    private static void addSlopes(float[] sum, float[] along, float[] z, int side) {
        float weight = -0.5f * side;
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * along[x] / z[x];
        }
    }
}
