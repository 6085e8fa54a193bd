package patina.filter.box;

import java.util.Arrays;
import patina.simd.Boxes;
import patina.work.Workers;

/**
 * All the passes of a box down some columns, a row at a time. Each pass keeps only the rows under its box, and writes
 * its averages straight into the rows of the next.
 */
final class ColumnPasses {
    /** Gives the levels to blur. */
    @FunctionalInterface
    interface Feed {
        void fill(int y, int[] row);
    }

    private final Workers workers;
    private final Boxes.Weights weights;
    private final int reach;
    private final Pass[] passes;
    private Feed feed = (y, row) -> {};
    private int nextRow;

    ColumnPasses(Workers workers, Box box, int columns) {
        this.workers = workers;
        weights = box.weights(1);
        reach = box.reach();
        passes = new Pass[box.passes()];
        Arrays.setAll(passes, i -> new Pass(box.span(), columns));
    }

    /** Reads ahead, so that {@link #next} gives row {@code top}. */
    void start(Feed rows, int top) {
        feed = rows;
        nextRow = top - reach;
        for (int index = 0; index < passes.length; index++) {
            Pass pass = passes[index];
            Arrays.fill(pass.sums, 0);
            for (int row = 1; row < pass.window.length; row++) {
                workers.checkCancelled();
                add(pull(index), pass.sums);
            }
        }
    }

    /** Writes the next blurred row. */
    void next(int[] out, int to) {
        workers.checkCancelled();
        slide(passes.length - 1, out, to);
    }

    private void slide(int index, int[] out, int to) {
        Pass pass = passes[index];
        int[] entering = pull(index);
        workers.rows().boxes().slide(entering, pass.window[pass.oldest], pass.sums, weights, out, to, entering.length);
    }

    /** Replaces the oldest row of a pass with a new one. */
    private int[] pull(int index) {
        Pass pass = passes[index];
        int[] row = pass.window[pass.oldest];
        pass.oldest = pass.oldest + 1 == pass.window.length ? 0 : pass.oldest + 1;
        if (index == 0) {
            feed.fill(nextRow++, row);
        } else {
            slide(index - 1, row, 0);
        }
        return row;
    }

    private static void add(int[] row, int[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += row[i];
        }
    }

    private static final class Pass {
        final int[][] window;
        final int[] sums;
        int oldest;

        Pass(int span, int columns) {
            window = new int[span][columns];
            sums = new int[columns];
        }
    }
}
