package patina.algorithm.distance;

import java.util.Arrays;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.WrappedRows;

/**
 * Turns one row of distances along columns into distances in the plane. The squared distance to a column's nearest seed
 * is a parabola in x, and the answer is the lower envelope of those parabolas (Felzenszwalb and Huttenlocher).
 */
final class LowerEnvelope {
    private final RenderContext context;
    private final int width;
    private final int parts;
    private final float reach;
    private final int beyondReach;

    /** The row, starting and ending with its least value: no parabola on one side of that wins on the other side. */
    private final short[] gaps;

    /** The stack of parabolas: their columns, and their values at x = 0 in squared parts of a pixel. */
    private final int[] columns;

    private final long[] intercepts;
    private final int[] takeovers;
    private final float[] across;
    private final float[] down;

    /** Distances along columns come in so many parts of a pixel. */
    LowerEnvelope(RenderContext context, int parts, float reach) {
        this.context = context;
        this.parts = parts;
        this.reach = reach;
        width = context.width();
        beyondReach = (int) Math.min(Samples.ONE, Math.ceil((double) reach * parts));
        gaps = new short[width + 1];
        columns = new int[width + 1];
        intercepts = new long[width + 1];
        takeovers = new int[width + 1];
        across = new float[width];
        down = new float[width];
    }

    /** Fills {@code row} with distances as shares of the reach; 1 and more all mean "out of reach". */
    void measure(short[] plane, int y, float[] row) {
        int start = y * width;
        int cut = 0;
        for (int x = 1, least = plane[start]; x < width && least > 0; x++) {
            if (plane[start + x] < least) {
                least = plane[start + x];
                cut = x;
            }
        }
        if (plane[start + cut] >= beyondReach) {
            Arrays.fill(row, 1);
            return;
        }
        System.arraycopy(plane, start + cut, gaps, 0, width - cut);
        System.arraycopy(plane, start, gaps, width - cut, cut + 1);
        findNearest(build());
        RowMath.scale(down, down, 1f / parts, 0);
        RowMath.length(across, across, down);
        // This brings back the seeds that were left out.
        context.workers().rows().unpack(gaps, 0, down, 0, width);
        RowMath.scale(down, down, (float) Samples.ONE / parts, 0);
        RowMath.min(across, down);
        RowMath.scale(across, across, 1 / reach, 0);
        WrappedRows.rotate(across, 0, -cut, row);
    }

    /** Stacks the parabolas that are lowest somewhere, but for seeds between seeds, and gives the index of the last. */
    private int build() {
        long squaredParts = (long) parts * parts;
        int top = 0;
        int topColumn = 0;
        long topIntercept = (long) gaps[0] * gaps[0];
        intercepts[0] = topIntercept;
        // From the parabola below the top to the top. These first values keep the bottom one from being removed.
        long rise = -1;
        int run = 0;
        for (int x = 1; x <= width; x++) {
            int gap = gaps[x];
            if (gap >= beyondReach || (gap == 0 && x < width && (gaps[x - 1] | gaps[x + 1]) == 0)) {
                continue;
            }
            long intercept = (long) gap * gap + squaredParts * x * x;
            while ((intercept - topIntercept) * run <= rise * (x - topColumn)) {
                top--;
                topColumn -= run;
                topIntercept -= rise;
                run = top == 0 ? 0 : topColumn - columns[top - 1];
                rise = top == 0 ? -1 : topIntercept - intercepts[top - 1];
            }
            run = x - topColumn;
            rise = intercept - topIntercept;
            topColumn = x;
            topIntercept = intercept;
            columns[++top] = x;
            intercepts[top] = intercept;
        }
        return top;
    }

    /** Marks where each parabola takes over and then carries the marks along, which needs no unpredictable branch. */
    private void findNearest(int top) {
        Arrays.fill(takeovers, 0);
        double twiceSquaredParts = 2.0 * parts * parts;
        for (int k = 1; k <= top; k++) {
            double meeting = (intercepts[k] - intercepts[k - 1]) / (twiceSquaredParts * (columns[k] - columns[k - 1]));
            takeovers[Math.min(width, (int) meeting + 1)] = columns[k];
        }
        int nearest = 0;
        for (int x = 0; x < width; x++) {
            nearest = Math.max(nearest, takeovers[x]);
            across[x] = x - nearest;
            down[x] = gaps[nearest];
        }
    }
}
