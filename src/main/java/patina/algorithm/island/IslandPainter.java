package patina.algorithm.island;

import java.util.Arrays;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Fills each island with its gradient. The pixels next to it that are not quite black, which are its anti-aliased rim,
 * are filled too.
 */
public record IslandPainter(
        Texture mask, PixelRuns runs, Islands islands, IslandFills.Gradients gradients, RenderContext context) {
    /** A run in the same row comes last, so its value wins where two rims meet. */
    private static final int[] RIM_ROWS = {-1, 1, 0};

    public Texture paint() {
        Texture result = context.allocate(Channels.GREY);
        int width = context.width();
        context.forEachRow(() -> {
            // Rims are scattered, and are reached much faster in copies of a row than in the planes themselves.
            short[] samples = new short[width];
            short[] row = new short[width];
            return y -> {
                Arrays.fill(row, (short) 0);
                if (runs.isSoft(y)) {
                    System.arraycopy(mask.plane(0), y * width, samples, 0, width);
                    for (int offset : RIM_ROWS) {
                        paintRims(row, samples, y, offset);
                    }
                }
                for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                    paintRun(row, run);
                }
                System.arraycopy(row, 0, result.plane(0), y * width, width);
            };
        });
        return result;
    }

    private void paintRun(short[] row, int run) {
        int start = runs.start(run);
        if (gradients.right[islands.of(run)] == 0) {
            Arrays.fill(row, start, runs.end(run), value(run, start, 0));
            return;
        }
        for (int x = start; x < runs.end(run); x++) {
            row[x] = value(run, x, 0);
        }
    }

    /** Paints what the runs of a row nearby touch of the gaps between the runs of row y. */
    private void paintRims(short[] row, short[] samples, int y, int offset) {
        int nearby = islands.row(y + offset);
        int own = runs.first(y);
        int ownEnd = runs.first(y + 1);
        for (int run = runs.first(nearby); run < runs.first(nearby + 1); run++) {
            for (int x = runs.start(run) - 1; x <= runs.end(run); x++) {
                while (own < ownEnd && runs.end(own) <= x) {
                    own++;
                }
                int at = islands.column(x);
                if (own < ownEnd && runs.start(own) <= x) {
                    x = runs.end(own) - 1;
                } else if (samples[at] > 0 && !islands.isCutOff(x)) {
                    row[at] = value(run, x, -offset);
                }
            }
        }
    }

    /** The value at column x, so many rows below a run. */
    private short value(int run, int x, int below) {
        int island = islands.of(run);
        if (gradients.right[island] == 0 && gradients.down[island] == 0) {
            return Samples.fromFloat(gradients.origin[island]);
        }
        // An endless island cannot be laid out in one piece, so it stays on the tile.
        int column = islands.isEndlessAcross(island)
                ? Edge.WRAP.resolve(x, context.width())
                : islands.left(run) + x - runs.start(run);
        int line = islands.isEndlessDown(island)
                ? Edge.WRAP.resolve(runs.row(run) + below, context.height())
                : islands.top(run) + below;
        return Samples.fromFloat(
                gradients.origin[island] + column * gradients.right[island] + line * gradients.down[island]);
    }
}
