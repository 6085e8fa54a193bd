package patina.algorithm.island;

import java.util.Arrays;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.RenderContext;

/**
 * Labels the connected regions of a mask, from 0. An island is a group of {@link PixelRuns} that touch along a side,
 * also across the seams that wrap.
 */
public final class Islands {
    private static final int ENDLESS_X = 1;
    private static final int ENDLESS_Y = 2;

    private final PixelRuns runs;
    private final Axes<Edge> edges;
    private final int width;
    private final int height;

    /** For each run, its island plus one. */
    private final int[] labels;

    /** For each run, how many tiles away lies the copy of it that joins up with the first run of its island. */
    private final short[] tilesRight;

    private final short[] tilesDown;
    private final int[] queue;
    private byte[] endless = new byte[64];
    private int queued;
    private int count;

    public Islands(PixelRuns runs, Axes<Boolean> wraps, RenderContext context) {
        edges = wraps.map(wrap -> wrap ? Edge.WRAP : Edge.CLAMP);
        this.runs = runs;
        width = context.width();
        height = context.height();
        labels = new int[runs.count()];
        tilesRight = new short[runs.count()];
        tilesDown = new short[runs.count()];
        queue = new int[runs.count()];
        int[] above = firstNeighbours(-1, context);
        int[] below = firstNeighbours(1, context);
        int next = 0;
        for (int first = 0; first < labels.length; first++) {
            if (labels[first] == 0) {
                endless = count < endless.length ? endless : Arrays.copyOf(endless, 2 * count);
                count++;
                join(first, 0, 0);
            }
            for (; next < queued; next++) {
                context.workers().checkCancelled();
                int run = queue[next];
                joinRow(run, -1, above[run]);
                joinRow(run, 1, below[run]);
                if (wraps.x()) {
                    joinAcrossSeam(run);
                }
            }
        }
    }

    public int count() {
        return count;
    }

    /** The column of the mask that stands for one which may lie beyond its edges. */
    int column(int x) {
        return edges.x().resolve(x, width);
    }

    /** As {@link #column}, for a row. */
    int row(int y) {
        return edges.y().resolve(y, height);
    }

    /** Whether a column lies beyond an edge that does not wrap. */
    boolean isCutOff(int x) {
        return edges.x() != Edge.WRAP && (x < 0 || x >= width);
    }

    public int of(int run) {
        return labels[run] - 1;
    }

    /** Where a run starts when its island is laid out in one piece, which may be beyond the tile. */
    public int left(int run) {
        return runs.start(run) + tilesRight[run] * width;
    }

    /** The row of a run when its island is laid out in one piece. */
    public int top(int run) {
        return runs.row(run) + tilesDown[run] * height;
    }

    /** Whether an island goes round the tile from left to right and meets itself. */
    public boolean isEndlessAcross(int island) {
        return (endless[island] & ENDLESS_X) != 0;
    }

    public boolean isEndlessDown(int island) {
        return (endless[island] & ENDLESS_Y) != 0;
    }

    /** For each run, the first run of a neighbouring row that does not end before it starts. */
    private int[] firstNeighbours(int direction, RenderContext context) {
        int[] neighbours = new int[runs.count()];
        context.forEachRow(() -> y -> {
            int row = Math.floorMod(y + direction, height);
            int other = runs.first(row);
            for (int run = runs.first(y); run < runs.first(y + 1); run++) {
                while (other < runs.first(row + 1) && runs.end(other) <= runs.start(run)) {
                    other++;
                }
                neighbours[run] = other;
            }
        });
        return neighbours;
    }

    private void joinRow(int run, int direction, int firstNeighbour) {
        int y = runs.row(run) + direction;
        int tiles = y < 0 ? -1 : y == height ? 1 : 0;
        if (tiles != 0 && edges.y() != Edge.WRAP) {
            return;
        }
        int end = runs.first(y - tiles * height + 1);
        for (int other = firstNeighbour; other < end && runs.start(other) < runs.end(run); other++) {
            join(other, tilesRight[run], tilesDown[run] + tiles);
        }
    }

    private void joinAcrossSeam(int run) {
        int y = runs.row(run);
        if (runs.start(run) == 0 && runs.end(runs.first(y + 1) - 1) == width) {
            join(runs.first(y + 1) - 1, tilesRight[run] - 1, tilesDown[run]);
        }
        if (runs.end(run) == width && runs.start(runs.first(y)) == 0) {
            join(runs.first(y), tilesRight[run] + 1, tilesDown[run]);
        }
    }

    private void join(int run, int right, int down) {
        if (labels[run] == 0) {
            labels[run] = count;
            tilesRight[run] = (short) right;
            tilesDown[run] = (short) down;
            queue[queued++] = run;
        } else if (tilesRight[run] != right || tilesDown[run] != down) {
            int axes = (tilesRight[run] != right ? ENDLESS_X : 0) | (tilesDown[run] != down ? ENDLESS_Y : 0);
            endless[count - 1] |= (byte) axes;
        }
    }
}
