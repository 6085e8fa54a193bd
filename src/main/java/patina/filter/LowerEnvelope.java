package patina.filter;

import java.util.Arrays;

/**
 * Turns one row of distances along columns into distances in the plane. The squared distance to a column's nearest seed
 * is a parabola in x, and the answer is the lower envelope of those parabolas (Felzenszwalb and Huttenlocher).
 */
final class LowerEnvelope {
    private final int width;
    private final double unit;
    private final float reach;
    private final int beyondReach;

    /** The row, starting and ending with its least value: no parabola on one side of that wins on the other side. */
    private final short[] gaps;

    private final double[] columns;

    /** Each parabola's value at x = 0. */
    private final double[] intercepts;

    private final int[] takeovers;
    private final float[] squares;

    /** Distances along columns come in {@code perPixel}ths of a pixel. */
    LowerEnvelope(int width, int perPixel, float reach) {
        this.width = width;
        this.reach = reach;
        unit = 1.0 / perPixel;
        beyondReach = (int) Math.min(Short.MAX_VALUE, Math.ceil((double) reach * perPixel));
        gaps = new short[width + 1];
        columns = new double[width + 1];
        intercepts = new double[width + 1];
        takeovers = new int[width + 1];
        squares = new float[width];
    }

    /** Fills {@code row} with distances as shares of the reach; 1 and more all mean "out of reach". */
    void measure(short[] plane, int start, float[] row) {
        int least = Integer.MAX_VALUE;
        for (int x = 0; x < width; x++) {
            least = Math.min(least, plane[start + x] << 16 | x);
        }
        if (least >> 16 >= beyondReach) {
            Arrays.fill(row, 1);
            return;
        }
        int cut = least & 0xffff;
        System.arraycopy(plane, start + cut, gaps, 0, width - cut);
        System.arraycopy(plane, start, gaps, width - cut, cut + 1);
        evaluate(build());
        WrappedRows.rotate(squares, 0, -cut, row);
        float scale = 1 / reach;
        for (int x = 0; x < row.length; x++) {
            row[x] = (float) Math.sqrt(row[x]) * scale;
        }
    }

    /** Stacks the parabolas that are lowest somewhere, and gives the index of the last. */
    private int build() {
        int top = -1;
        for (int x = 0; x <= width; x++) {
            if (gaps[x] >= beyondReach) {
                continue;
            }
            double gap = gaps[x] * unit;
            double column = x;
            double intercept = gap * gap + column * column;
            while (top > 0
                    && (intercept - intercepts[top]) * (columns[top] - columns[top - 1])
                            <= (intercepts[top] - intercepts[top - 1]) * (column - columns[top])) {
                top--;
            }
            top++;
            columns[top] = column;
            intercepts[top] = intercept;
        }
        return top;
    }

    /** Marks where each parabola takes over and then carries the marks along, which needs no unpredictable branch. */
    private void evaluate(int top) {
        Arrays.fill(takeovers, 0);
        for (int k = 1; k <= top; k++) {
            int first = (int) ((intercepts[k] - intercepts[k - 1]) / (2 * (columns[k] - columns[k - 1])) + 1);
            takeovers[Math.max(0, Math.min(width, first))] = k;
        }
        int k = 0;
        for (int x = 0; x < width; x++) {
            k = Math.max(k, takeovers[x]);
            double at = x;
            squares[x] = Math.abs((float) (intercepts[k] + at * (at - 2 * columns[k])));
        }
    }
}
