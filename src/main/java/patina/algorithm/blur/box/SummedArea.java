package patina.algorithm.blur.box;

import patina.math.RowMath;
import patina.simd.Lookups;
import patina.simd.Simd;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.work.Workers;

/**
 * A summed-area table: the sum over any rectangle from its four corners. Entries are 64-bit integers with 26 bits for
 * white, which leaves room for the 2³⁰ pixels of the widest box, so every sum is exact at every size.
 *
 * <p>The table covers a window of a plane, which may be all of it, and goes on beyond that as far as the boxes reach.
 * If that would take too much memory, it covers just the plane, and each corner outside is worked out when needed.
 */
final class SummedArea {
    private static final float WHITE = 0x1p26f;
    private static final int STRIP_COLUMNS = 1024;

    /** How many times the picture's own entries the table may hold, besides a few. */
    private static final double MOST_GROWTH = 2.3;

    private static final int FEW_ENTRIES = 1 << 11;

    /** From here on, weighing a box's four corner pixels like its sides changes it by less than two steps. */
    private static final int CORNERLESS_REACH = 64;

    private final Workers workers;
    private final Edges outside;
    private final int width;
    private final int height;
    private final int margin;
    private final int stride;
    private final int lines;
    private final ExtendedSums across;
    private final ExtendedSums down;

    /** At (x, y), the sum of all that is both left of x and above y, with the border's level taken from each pixel. */
    private final long[] table;

    private long border;

    /** The place in the plane of the table's first entry. */
    private int firstX;

    private int firstY;

    /**
     * For boxes whose radius is less than {@code reach}.
     *
     * @param window may be smaller than the plane only if the table {@link #hasMargin}
     */
    SummedArea(Axes<Integer> plane, Axes<Integer> window, Edges outside, int reach, Workers workers) {
        this.workers = workers;
        this.outside = outside;
        width = plane.x();
        height = plane.y();
        margin = hasMargin(plane, reach) ? reach : 0;
        stride = window.x() + 1 + 2 * margin;
        lines = window.y() + 2 * margin;
        across = new ExtendedSums(outside.x(), width, reach);
        down = new ExtendedSums(outside.y(), height, reach);
        table = new long[stride * (lines + 1) + Lookups.SLACK];
    }

    static boolean hasMargin(Axes<Integer> plane, int reach) {
        double side = 2.0 * reach + 1;
        return (plane.x() + side) * (plane.y() + side) <= MOST_GROWTH * plane.x() * plane.y() + FEW_ENTRIES
                && side * side * WHITE < Lookups.MOST_SUM;
    }

    /** Takes in a whole plane, and what shows beyond those of its edges that have a border. */
    void sum(float[] plane, float borderValue) {
        moveTo(0, 0, borderValue);
        workers.forEach(lines, RenderContext.rowsPerRun(width), () -> line -> sumRow(plane, line, 0));
        workers.forEach((stride + STRIP_COLUMNS - 1) / STRIP_COLUMNS, strip -> sumColumns(strip * STRIP_COLUMNS));
    }

    /** Takes in the window whose top left corner is given, on the calling thread alone. */
    void sumWindow(float[] plane, float borderValue, int left, int top) {
        moveTo(left, top, borderValue);
        for (int line = 0; line < lines; line++) {
            sumRow(plane, line, line * stride);
        }
    }

    /** Each thread needs its own. */
    Reader reader() {
        return new Reader();
    }

    /** Reads fractional boxes, each a blend of the four whole boxes around it. */
    final class Reader {
        private final long[] ahead = new long[stride];
        private final long[][] sums = new long[4][Radii.MOST + Lookups.SLACK];

        /** The boxes of a row meet a new row of the table in scattered pieces. One sweep fetches it sooner. */
        void fetch(int y) {
            System.arraycopy(table, index(firstX, y + margin + 1), ahead, 0, stride);
        }

        /**
         * The average of the box around each of {@code count} pixels from (left, y) rightwards. The row needs
         * {@link Lookups#SLACK}.
         */
        void average(int left, int y, int count, Radii radii, byte[] runs, float[] row) {
            Lookups lookups = workers.rows().lookups();
            if (margin == 0) {
                averageBeyondTable(left, y, count, radii, row);
            } else if (runs.length == 0) {
                averageOneByOne(index(left, y), count, radii, row);
            } else {
                lookups.boxSums(table, stride, new Lookups.Squares(index(left, y), radii.reaches, runs), sums, count);
                lookups.boxAverages(sums, radii.values, radii.parts, (double) border, row, count);
            }
            RowMath.scale(row, row, 1 / WHITE, 0);
        }

        /** Sums may be too large for the vector version here. */
        private void averageBeyondTable(int left, int y, int count, Radii radii, float[] row) {
            int[] reaches = radii.reaches;
            for (int x = 0; x < count; x++) {
                for (int box = 0; box < sums.length; box++) {
                    sums[box][x] = box(left + x, y, reaches[x] + box % 2, reaches[x] + box / 2);
                }
            }
            Simd.scalar().lookups().boxAverages(sums, radii.values, radii.parts, (double) border, row, count);
        }

        /** The square of whole taps, and a part of the ring of pixels round it. The ring's corners weigh part². */
        private void averageOneByOne(int first, int count, Radii radii, float[] row) {
            int[] reaches = radii.reaches;
            float[] parts = radii.parts;
            double base = (double) border;
            for (int x = 0; x < count; x++) {
                int reach = reaches[x];
                double part = parts[x];
                int top = first + x - reach * stride;
                int bottom = first + x + (reach + 1) * stride;
                long inner = strip(bottom, reach) - strip(top, reach);
                long outer = strip(bottom + stride, reach + 1) - strip(top - stride, reach + 1);
                double sum = inner + part * (outer - inner);
                double side = 2 * reach + 1;
                double area = side * side + part * 4 * (side + 1);
                if (reach < CORNERLESS_REACH) {
                    long wider = strip(bottom, reach + 1) - strip(top, reach + 1);
                    long taller = strip(bottom + stride, reach) - strip(top - stride, reach);
                    double surplus = part - part * part;
                    sum -= surplus * (outer - wider - taller + inner);
                    area -= surplus * 4;
                }
                row[x] = (float) (sum / area + base);
            }
        }

        private long strip(int centre, int reach) {
            return table[centre + reach + 1] - table[centre - reach];
        }
    }

    private void moveTo(int left, int top, float borderValue) {
        firstX = left - margin;
        firstY = top - margin;
        border = (long) (borderValue * WHITE);
    }

    private int index(int x, int y) {
        return (y - firstY) * stride + x - firstX;
    }

    /** Fills the table's row after a line with the sums along that line, plus the row that starts at {@code added}. */
    private void sumRow(float[] plane, int line, int added) {
        int y = outside.y().resolve(firstY + line, height);
        int row = (line + 1) * stride;
        long sum = 0;
        for (int done = 0; done < stride - 1; ) {
            int x = outside.x().resolve(firstX + done, width);
            if (x == Edge.OUTSIDE || y == Edge.OUTSIDE) {
                done++;
                table[row + done] = sum + table[added + done];
            } else {
                boolean goesOn = x == firstX + done || outside.x() == Edge.WRAP;
                int count = goesOn ? Math.min(width - x, stride - 1 - done) : 1;
                sum = sumRun(plane, y * width + x, count, sum, row + done + 1, added + done + 1);
                done += count;
            }
        }
    }

    private long sumRun(float[] plane, int from, int count, long before, int to, int added) {
        long sum = before;
        for (int i = 0; i < count; i++) {
            sum += (long) (plane[from + i] * WHITE) - border;
            table[to + i] = sum + table[added + i];
        }
        return sum;
    }

    private void sumColumns(int left) {
        int count = Math.min(STRIP_COLUMNS, stride - left);
        for (int line = 0; line < lines; line++) {
            workers.checkCancelled();
            int above = line * stride + left;
            for (int x = 0; x < count; x++) {
                table[above + stride + x] += table[above + x];
            }
        }
    }

    /** The sum over a whole box that may reach beyond the table. */
    private long box(int x, int y, int reachX, int reachY) {
        int left = x - reachX;
        int right = x + reachX + 1;
        int top = y - reachY;
        int bottom = y + reachY + 1;
        return down.factor(bottom) * between(down.index(bottom), left, right)
                - down.factor(top) * between(down.index(top), left, right)
                + (down.totals(bottom) - down.totals(top)) * between(height, left, right);
    }

    private long between(int y, int left, int right) {
        return before(index(0, y), right) - before(index(0, y), left);
    }

    private long before(int row, int x) {
        return across.factor(x) * table[row + across.index(x)] + across.totals(x) * table[row + width];
    }
}
