package patina.algorithm.island;

import java.util.Arrays;
import patina.texture.RenderContext;
import patina.texture.Texture;

/**
 * A mask as runs: the stretches of each row that are brighter than a threshold, numbered in reading order. A run ends
 * at the right edge and does not wrap.
 */
public final class PixelRuns {
    private final int[] firstOfRow;
    private final short[] starts;
    private final short[] ends;
    private final short[] rows;
    private final boolean[] soft;

    public PixelRuns(Texture grey, int threshold, RenderContext context) {
        int width = context.width();
        short[][] edges = new short[context.height()][];
        soft = new boolean[edges.length];
        short[] zeros = new short[width];
        context.forEachRow(() -> {
            short[] row = new short[width];
            short[] dim = new short[width];
            short[] found = new short[width + 1];
            return y -> {
                System.arraycopy(grey.plane(0), y * width, row, 0, width);
                markDim(row, (short) threshold, dim);
                soft[y] = !Arrays.equals(dim, zeros);
                edges[y] = Arrays.copyOf(found, findEdges(row, (short) threshold, found));
            };
        });
        firstOfRow = new int[edges.length + 1];
        for (int y = 0; y < edges.length; y++) {
            firstOfRow[y + 1] = firstOfRow[y] + edges[y].length / 2;
        }
        starts = new short[firstOfRow[edges.length]];
        ends = new short[starts.length];
        rows = new short[starts.length];
        context.forEachRow(() -> y -> {
            for (int run = firstOfRow[y], i = 0; i < edges[y].length; run++, i += 2) {
                starts[run] = edges[y][i];
                ends[run] = edges[y][i + 1];
                rows[run] = (short) y;
            }
        });
    }

    public int count() {
        return starts.length;
    }

    /** The runs of row y are those from {@code first(y)} up to {@code first(y + 1)}. */
    public int first(int y) {
        return firstOfRow[y];
    }

    public int start(int run) {
        return starts[run];
    }

    /** One past the last pixel. */
    public int end(int run) {
        return ends[run];
    }

    public int row(int run) {
        return rows[run];
    }

    /** Whether a row has pixels between its runs that are not black. */
    public boolean isSoft(int y) {
        return soft[y];
    }

    /** The run that holds a pixel, which must be above the threshold. */
    public int at(int x, int y) {
        int found = Arrays.binarySearch(starts, firstOfRow[y], firstOfRow[y + 1], (short) x);
        return found >= 0 ? found : -found - 2;
    }

    private static void markDim(short[] row, short threshold, short[] dim) {
        for (int x = 0; x < row.length; x++) {
            dim[x] = (short) (~(threshold - row[x]) & (0 - row[x]) & Short.MIN_VALUE);
        }
    }

    /** Reduces the row to its signs and compares it with itself moved by one, both of which the JVM vectorises. */
    private static int findEdges(short[] row, short threshold, short[] edges) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (short) ((threshold - row[x]) & Short.MIN_VALUE);
        }
        int count = 0;
        if (row[0] != 0) {
            edges[count++] = 0;
        }
        int x = 0;
        for (int same; (same = Arrays.mismatch(row, x, row.length - 1, row, x + 1, row.length)) >= 0; ) {
            x += same + 1;
            edges[count++] = (short) x;
        }
        if (row[x] != 0) {
            edges[count++] = (short) row.length;
        }
        return count;
    }
}
