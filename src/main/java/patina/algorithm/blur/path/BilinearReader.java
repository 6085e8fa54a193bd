package patina.algorithm.blur.path;

import patina.algorithm.blur.BlurSource;
import patina.simd.Lookups;
import patina.simd.Mixes;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;

/**
 * Reads a picture in floats with bilinear interpolation, at one position for each pixel of a row. The picture needs a
 * margin of at least 1, which counts as part of it. Each thread needs its own.
 */
final class BilinearReader {
    /** Where each pixel of a row looks, in the image's pixels. */
    @FunctionalInterface
    interface Motion {
        void places(int y, float[] xs, float[] ys);
    }

    private final BlurSource source;
    private final Axes<Integer> margin;
    private final int width;
    private final int height;
    private final Mixes.Grid grid;
    private final float[] xs;
    private final float[] ys;
    private final int[] columns;
    private final int[] lines;
    private final Lookups.Places places;
    private final int[] runs;
    private boolean knowsRuns;

    /** Reads {@code count} positions at a time. */
    BilinearReader(BlurSource source, Axes<Integer> margin, int count) {
        this.source = source;
        this.margin = margin;
        width = source.width() + 2 * margin.x();
        height = source.height() + 2 * margin.y();
        grid = new Mixes.Grid(width, width - 2, height - 2);
        xs = new float[count];
        ys = new float[count];
        columns = new int[count];
        lines = new int[count];
        places = new Lookups.Places(new int[count], new float[count + Lookups.SLACK], new float[count + Lookups.SLACK]);
        runs = new int[count];
    }

    void aim(Motion motion, int y) {
        motion.places(y, xs, ys);
        Mixes mixes = source.workers().rows().mixes();
        mixes.locate(xs, 0, columns, places.across(), xs.length);
        mixes.locate(ys, 0, lines, places.down(), xs.length);
        if (!mixes.indexCells(columns, lines, grid, places.corners(), 0, xs.length)) {
            bringCornersIn();
        }
        knowsRuns = false;
    }

    /** Quick where neighbours look at neighbouring places. The row needs {@link Lookups#SLACK}. */
    void readPlane(float[] plane, float[] row) {
        if (!knowsRuns) {
            findRuns();
        }
        source.workers().rows().lookups().bilinear(plane, width, places, runs, row, xs.length);
    }

    /** For a picture with {@code depth} numbers side by side in each pixel. The row needs {@link Lookups#SLACK}. */
    void readPixels(float[] pixels, int depth, float[] row) {
        source.workers().rows().lookups().bilinearPixels(pixels, width, depth, places, row, xs.length);
    }

    private void bringCornersIn() {
        int[] corners = places.corners();
        for (int i = 0; i < corners.length; i++) {
            if (corners[i] < 0) {
                corners[i] = cornerWithin(i);
            }
        }
    }

    private int cornerWithin(int i) {
        Edges outside = source.options().outside();
        return bringIn(lines[i], places.down(), i, outside.y(), margin.y(), height) * width
                + bringIn(columns[i], places.across(), i, outside.x(), margin.x(), width);
    }

    private void findRuns() {
        int[] corners = places.corners();
        int following = -1;
        int run = 0;
        for (int i = corners.length - 1; i >= 0; i--) {
            run = corners[i] + 1 == following ? run + 1 : 1;
            following = corners[i];
            runs[i] = run;
        }
        knowsRuns = true;
    }

    /** The cell of the image that stands for one that may be beyond it. Adjusts the share to suit. */
    private static int bringIn(int cell, float[] shares, int i, Edge edge, int margin, int side) {
        if (cell >= 0 && cell < side - 1) {
            return cell;
        }
        if (edge == Edge.CLAMP || edge == Edge.BORDER) {
            shares[i] = cell < 0 ? 0 : 1;
            return cell < 0 ? 0 : side - 2;
        }
        int length = side - 2 * margin;
        int folded = Math.floorMod(cell - margin, edge == Edge.WRAP ? length : 2 * length);
        if (folded < length) {
            return margin + folded;
        }
        shares[i] = 1 - shares[i];
        return margin + 2 * length - 2 - folded;
    }
}
