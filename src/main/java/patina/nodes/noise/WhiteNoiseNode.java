package patina.nodes.noise;

import java.util.Arrays;
import patina.math.Hash;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Independent random values on a grid. */
final class WhiteNoiseNode extends BuiltInNode {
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
        super(
                "white-noise",
                Category.NOISE,
                "Random grains, each unrelated to its neighbours.",
                "Static",
                "Grain",
                "Color Noise",
                "Random");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Axes<Integer> grid = args.get(perPixel) ? new Axes<>(context.width(), context.height()) : args.get(count);
        Grains grains = new Grains(grid.x(), grid.y(), args.get(density), args.seed(seed), context);
        return context.paint(args.get(color) ? Channels.RGB : Channels.GREY, () -> {
            float[] averages = new float[grid.x()];
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    grains.averageDown(y, plane, averages);
                    grains.averageAcross(averages, rows[plane]);
                }
            };
        });
    }

    /** An axis is counted in parts of which a grain has as many as there are pixels, and the other way round. */
    private record Grains(int columns, int rows, float density, int seed, RenderContext context) {
        void averageDown(int y, int plane, float[] averages) {
            Arrays.fill(averages, 0);
            int height = context.height();
            for (int row = y * rows / height; row * height < (y + 1) * rows; row++) {
                context.workers().checkCancelled();
                int overlap = Math.min((y + 1) * rows, (row + 1) * height) - Math.max(y * rows, row * height);
                float share = (float) overlap / rows;
                int rowSeed = Hash.of(seed, row);
                for (int i = 0; i < columns; i++) {
                    int grain = Hash.of(rowSeed, i);
                    averages[i] += Hash.unit(grain) < density ? share * Hash.unit(Hash.mix(grain + plane)) : 0;
                }
            }
        }

        void averageAcross(float[] averages, float[] row) {
            int grain = 0;
            int left = row.length;
            for (int x = 0; x < row.length; x++) {
                float sum = 0;
                int wanted = columns;
                while (wanted > left) {
                    sum += left * averages[grain++];
                    wanted -= left;
                    left = row.length;
                }
                left -= wanted;
                row[x] = (sum + wanted * averages[grain]) / columns;
            }
        }
    }
}
