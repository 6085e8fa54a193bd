package patina.filter;

import java.util.Arrays;
import patina.texture.Frame;
import patina.texture.Texture;

/** The stretches of each row that lie above a threshold, numbered in reading order. They end at the seam. */
public final class Runs {
    private final int[] firstOfRow;
    private final short[] starts;
    private final short[] ends;
    private final short[] rows;

    public Runs(Texture grey, int threshold, Frame frame) {
        int width = frame.width();
        short[][] edges = new short[frame.height()][];
        frame.forEachRow(() -> {
            short[] found = new short[width + 1];
            return y -> edges[y] = Arrays.copyOf(found, findEdges(grey.plane(0), y * width, width, threshold, found));
        });
        firstOfRow = new int[edges.length + 1];
        for (int y = 0; y < edges.length; y++) {
            firstOfRow[y + 1] = firstOfRow[y] + edges[y].length / 2;
        }
        starts = new short[firstOfRow[edges.length]];
        ends = new short[starts.length];
        rows = new short[starts.length];
        frame.forEachRow(() -> y -> {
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

    /** The run that holds a pixel, which must be above the threshold. */
    public int at(int x, int y) {
        int found = Arrays.binarySearch(starts, firstOfRow[y], firstOfRow[y + 1], (short) x);
        return found >= 0 ? found : -found - 2;
    }

    private static int findEdges(short[] samples, int row, int width, int threshold, short[] edges) {
        int count = 0;
        int at = row;
        int end = row + width;
        while (true) {
            while (at < end && samples[at] <= threshold) {
                at++;
            }
            if (at == end) {
                return count;
            }
            edges[count++] = (short) (at - row);
            while (at < end && samples[at] > threshold) {
                at++;
            }
            edges[count++] = (short) (at - row);
        }
    }
}
