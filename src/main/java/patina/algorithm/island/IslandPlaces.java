package patina.algorithm.island;

import java.util.Arrays;
import patina.math.Approx;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Paints where in its island each pixel lies. A long island's box is turned to lie along it; any other is upright. */
public record IslandPlaces(Texture mask, PixelRuns runs, Islands islands, RenderContext context) {
    /** An island is long if it spreads this many times as far one way as the other. */
    private static final double LONG = 1.25;

    /** Red and green are the place along and across the box, blue the island's grey, and alpha 0 between islands. */
    public Texture paint(IslandFills fills, float[] greys) {
        float[] along = directions();
        float[] across = new float[along.length];
        float[] ones = new float[along.length];
        Arrays.fill(ones, 1);
        for (int island = 0; island < along.length; island++) {
            across[island] = along[island] + 0.25f;
        }
        return Texture.of(
                context.size(),
                plane(spanningEndless(fills.gradients(along), along)),
                plane(spanningEndless(fills.gradients(across), across)),
                plane(new IslandFills.Gradients(greys)),
                plane(new IslandFills.Gradients(ones)));
    }

    private short[] plane(IslandFills.Gradients gradients) {
        return new IslandPainter(mask, runs, islands, gradients, context)
                .paint()
                .plane(0);
    }

    /** Where an island has no ends, its box is the tile. Such an island's directions are whole quarter turns. */
    private IslandFills.Gradients spanningEndless(IslandFills.Gradients gradients, float[] turns) {
        for (int island = 0; island < turns.length; island++) {
            boolean upright = turns[island] == 0.25f;
            if (upright ? islands.isEndlessDown(island) : islands.isEndlessAcross(island)) {
                gradients.right[island] = upright ? 0 : 1f / context.width();
                gradients.down[island] = upright ? 1f / context.height() : 0;
                gradients.origin[island] = (gradients.right[island] + gradients.down[island]) / 2;
            }
        }
        return gradients;
    }

    /** The way each island's length runs, in turns: to the right, or if it is steep, down. */
    private float[] directions() {
        float[] turns = new float[islands.count()];
        // For each island, the sums over its pixels of 1, x, y, xx, xy and yy.
        double[] sums = new double[6 * turns.length];
        for (int run = 0; run < runs.count(); run++) {
            context.workers().checkCancelled();
            int at = 6 * islands.of(run);
            double length = runs.end(run) - runs.start(run);
            double x = islands.left(run) + (length - 1) / 2;
            double y = islands.top(run);
            sums[at] += length;
            sums[at + 1] += length * x;
            sums[at + 2] += length * y;
            sums[at + 3] += length * (x * x + length * length / 12);
            sums[at + 4] += length * x * y;
            sums[at + 5] += length * (y * y + 1.0 / 12);
        }
        for (int island = 0; island < turns.length; island++) {
            if (!islands.isEndlessAcross(island)) {
                turns[island] = islands.isEndlessDown(island) ? 0.25f : principalAxis(sums, 6 * island);
            }
        }
        return turns;
    }

    private static float principalAxis(double[] sums, int at) {
        double x = sums[at + 1] / sums[at];
        double y = sums[at + 2] / sums[at];
        double across = sums[at + 3] / sums[at] - x * x;
        double slant = sums[at + 4] / sums[at] - x * y;
        double down = sums[at + 5] / sums[at] - y * y;
        double difference = Math.sqrt((across - down) * (across - down) + 4 * slant * slant);
        if (across + down + difference < LONG * LONG * (across + down - difference)) {
            return 0;
        }
        float turns = Approx.atan2((float) (2 * slant), (float) (across - down)) / 2;
        // The direction flips at an angle that planks seldom lie at, so that those at 45 or 90 degrees all agree.
        return turns < -0.16f ? turns + 0.5f : turns;
    }
}
