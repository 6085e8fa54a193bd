package patina.filter.box;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import patina.simd.Boxes;

/**
 * All the passes of a box down some columns of one plane, a row at a time. Each pass keeps only the rows under its box,
 * and writes its averages straight into the rows of the next.
 */
final class ColumnPasses {
    private final Levels levels;
    private final Boxes.Weights weights;
    private final List<Pass> passes = new ArrayList<>();
    private final float[] scratch;
    private int plane;
    private int x;
    private int nextRow;
    private final int reach;

    ColumnPasses(Levels levels, Box box, int columns) {
        this.levels = levels;
        this.weights = box.weights(1);
        this.reach = box.reach();
        this.scratch = new float[columns];
        for (int i = 0; i < box.passes(); i++) {
            passes.add(new Pass(box.span(), columns));
        }
    }

    /** Reads ahead, so that {@link #next} gives the row that begins at (left, top). */
    void start(int newPlane, int left, int top) {
        plane = newPlane;
        x = left;
        nextRow = top - reach;
        for (int index = 0; index < passes.size(); index++) {
            Pass pass = passes.get(index);
            Arrays.fill(pass.sums, 0);
            for (int row = 1; row < pass.window.length; row++) {
                levels.source().workers().checkCancelled();
                add(pull(index), pass.sums);
            }
        }
    }

    /** Writes the next blurred row. */
    void next(int[] out, int to) {
        slide(passes.size() - 1, out, to);
    }

    private void slide(int index, int[] out, int to) {
        Pass pass = passes.get(index);
        int[] entering = pull(index);
        levels.source()
                .workers()
                .rows()
                .boxes()
                .slide(entering, pass.window[pass.oldest], pass.sums, weights, out, to, entering.length);
    }

    /** Replaces the oldest row of a pass with a new one. */
    private int[] pull(int index) {
        Pass pass = passes.get(index);
        int[] row = pass.window[pass.oldest];
        pass.oldest = pass.oldest + 1 == pass.window.length ? 0 : pass.oldest + 1;
        if (index == 0) {
            levels.read(plane, x, nextRow++, row, scratch);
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
