package patina.algorithm.blur.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.simd.Boxes;
import patina.work.Workers;

/**
 * Applies all the passes of a box blur down some columns, a row at a time. Each pass keeps only the rows under its box,
 * and writes its averages straight into the rows of the next.
 */
final class ColumnPasses {
    /** Gives the levels to blur. */
    @FunctionalInterface
    interface Feed {
        void fill(int y, int[] row, int to);
    }

    private final Workers workers;
    private final Boxes.Weights weights;
    private final Box box;
    private final int columns;
    private final List<Pass> passes = new ArrayList<>();
    private int last;
    private Feed feed = (y, row, to) -> {};
    private int nextRow;

    ColumnPasses(Workers workers, Box box, int columns) {
        this.workers = workers;
        this.box = box;
        this.columns = columns;
        weights = box.weights(1);
    }

    Box box() {
        return box;
    }

    int columns() {
        return columns;
    }

    /** Reads ahead, so that {@link #next} gives row {@code top} after {@code count} passes, which may be none. */
    void start(Feed rows, int count, int top) {
        feed = rows;
        last = count - 1;
        nextRow = top - count * (box.span() / 2);
        while (passes.size() < count) {
            passes.add(new Pass(box.span(), columns));
        }
        for (int index = 0; index < count; index++) {
            Pass pass = passes.get(index);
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
        slide(last, out, to);
    }

    private void slide(int index, int[] out, int to) {
        if (index < 0) {
            feed.fill(nextRow++, out, to);
            return;
        }
        Pass pass = passes.get(index);
        int[] entering = pull(index);
        workers.rows()
                .boxes()
                .slide(entering, pass.window[pass.oldest], pass.sums, weights, out, to, 0, entering.length);
    }

    /** Replaces the oldest row of a pass with a new one. */
    private int[] pull(int index) {
        Pass pass = passes.get(index);
        int[] row = pass.window[pass.oldest];
        pass.oldest = pass.oldest + 1 == pass.window.length ? 0 : pass.oldest + 1;
        slide(index - 1, row, 0);
        return row;
    }

    static void add(int[] row, int[] sums) {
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
