package patina.algorithm.blur.box;

import patina.simd.Lookups;
import patina.texture.Edges;
import patina.texture.RenderContext;
import patina.work.Workers;

/**
 * A summed-area table: the sum over any rectangle from its four corners. Entries are 64-bit integers with 26 bits for
 * white, which leaves room for the 2³⁰ pixels of the widest box, so every sum is exact at every size.
 *
 * <p>The table goes on beyond the edges as far as the boxes reach, unless that would take too much memory; then each
 * corner outside is worked out when it is needed.
 */
final class SummedArea {
    /** The most pixels that a {@link Reader} takes at a time. */
    static final int MOST_READ = 512;

    private static final float WHITE = 0x1p26f;
    private static final int STRIP_COLUMNS = 1024;

    /** How many times the picture's own entries the table may hold, besides a few. */
    private static final double MOST_GROWTH = 2.3;

    private static final int FEW_ENTRIES = 1 << 11;

    /** Where the radius changes more often than once in this many pixels, vectors gain nothing. */
    private static final int SHORTEST_RUN = 3;

    /** From here on, weighing a box's four corner pixels like its sides changes it by less than two steps. */
    private static final int CORNERLESS_REACH = 64;

    private final Workers workers;
    private final int width;
    private final int height;
    private final int margin;
    private final int stride;
    private final ExtendedSums across;
    private final ExtendedSums down;

    /** At (x, y), the sum of all that is both left of x and above y, with the border's level taken from each pixel. */
    private final long[] table;

    private long border;

    /** For boxes whose radius is less than {@code reach}. */
    SummedArea(int width, int height, Edges outside, int reach, Workers workers) {
        this.workers = workers;
        this.width = width;
        this.height = height;
        double side = 2.0 * reach + 1;
        boolean affordable = (width + side) * (height + side) <= MOST_GROWTH * width * height + FEW_ENTRIES;
        margin = affordable && side * side * WHITE < Lookups.MOST_SUM ? reach : 0;
        stride = width + 1 + 2 * margin;
        across = new ExtendedSums(outside.x(), width, reach);
        down = new ExtendedSums(outside.y(), height, reach);
        table = new long[stride * (height + 1 + 2 * margin) + Lookups.SLACK];
    }

    /** Takes in a plane, and what shows beyond those of its edges that have a border. */
    void sum(float[] plane, float borderValue) {
        border = (long) (borderValue * WHITE);
        workers.forEach(height, RenderContext.rowsPerRun(width), () -> y -> sumRow(plane, y));
        workers.forEach(
                (stride + STRIP_COLUMNS - 1) / STRIP_COLUMNS, strip -> sumColumns(strip * STRIP_COLUMNS - margin));
        workers.forEach(
                2 * margin,
                RenderContext.rowsPerRun(stride),
                () -> i -> extendDown(i < margin ? -1 - i : height + 1 + i - margin));
    }

    /** Each thread needs its own. */
    Reader reader() {
        return new Reader();
    }

    /** Reads fractional boxes, each a blend of the four whole boxes around it. */
    final class Reader {
        private final int[] reaches = new int[MOST_READ];
        private final int[] runs = new int[MOST_READ];
        private final float[] parts = new float[MOST_READ + Lookups.SLACK];
        private final long[] ahead = new long[stride];
        private final double[][] sums = new double[4][parts.length];

        /** The boxes of a row meet a new row of the table in scattered pieces. One sweep fetches it sooner. */
        void fetch(int y) {
            System.arraycopy(table, index(-margin, y + margin + 1), ahead, 0, stride);
        }

        /**
         * The average of the box around each of {@code count} pixels from (left, y) rightwards. Both arrays need
         * {@link Lookups#SLACK}.
         */
        void average(int left, int y, int count, float[] radii, float[] row) {
            int changes = split(radii, count);
            if (margin > 0 && changes * SHORTEST_RUN > count) {
                averageOneByOne(index(left, y), count, row);
            } else {
                Lookups lookups = workers.rows().lookups();
                if (margin == 0) {
                    sumBeyondTable(left, y, count);
                } else {
                    Lookups.Squares squares = new Lookups.Squares(index(left, y), reaches, runs);
                    for (int box = 0; box < sums.length; box++) {
                        lookups.boxSums(table, stride, squares, box % 2, box / 2, sums[box], count);
                    }
                }
                lookups.boxAverages(sums, radii, parts, (double) border, row, count);
            }
            for (int x = 0; x < count; x++) {
                row[x] *= 1 / WHITE;
            }
        }

        private void sumBeyondTable(int left, int y, int count) {
            for (int x = 0; x < count; x++) {
                for (int box = 0; box < sums.length; box++) {
                    sums[box][x] = (double) box(left + x, y, reaches[x] + box % 2, reaches[x] + box / 2);
                }
            }
        }

        /** The square of whole taps, and a part of the ring of pixels round it. The ring's corners weigh part². */
        private void averageOneByOne(int first, int count, float[] row) {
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

        /**
         * Parts the radii into whole numbers and fractions, and counts the runs of equal whole numbers. It has no
         * branch, because where a run ends cannot be predicted.
         */
        private int split(float[] radii, int count) {
            workers.rows().mixes().locate(radii, 0, 0, reaches, parts, count);
            int changes = 0;
            int following = Integer.MAX_VALUE;
            int run = 0;
            for (int x = count - 1; x >= 0; x--) {
                int same = ((reaches[x] ^ following) - 1) >> 31;
                following = reaches[x];
                run = (run & same) + 1;
                runs[x] = run;
                changes += same + 1;
            }
            return changes;
        }
    }

    private int index(int x, int y) {
        return (y + margin) * stride + x + margin;
    }

    private void sumRow(float[] plane, int y) {

        int row = index(0, y + 1);
        long sum = 0;
        for (int x = 0; x < width; x++) {
            sum += (long) (plane[y * width + x] * WHITE) - border;
            table[row + x + 1] = sum;
        }
        for (int i = 1; i <= margin; i++) {
            table[row - i] = before(row, -i);
            table[row + width + i] = before(row, width + i);
        }
    }

    private void sumColumns(int left) {
        int count = Math.min(STRIP_COLUMNS, stride - margin - left);
        for (int y = 1; y <= height; y++) {
            workers.checkCancelled();
            int above = index(left, y - 1);
            for (int x = 0; x < count; x++) {
                table[above + stride + x] += table[above + x];
            }
        }
    }

    private void extendDown(int y) {
        int row = index(-margin, y);
        int inside = index(-margin, down.index(y));
        int last = index(-margin, height);
        long factor = down.factor(y);
        long totals = down.totals(y);
        for (int x = 0; x < stride; x++) {
            table[row + x] = factor * table[inside + x] + totals * table[last + x];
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
