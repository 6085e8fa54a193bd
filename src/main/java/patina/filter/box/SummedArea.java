package patina.filter.box;

import patina.texture.Frame;
import patina.texture.Outside;
import patina.work.Workers;

/**
 * A summed-area table: the sum over any rectangle from its four corners. Entries are 64-bit integers with 32 bits for
 * white, which leaves room for the 2³⁰ pixels of the widest box, so every sum is exact at every size.
 */
final class SummedArea {
    private static final float WHITE = 0x1p32f;
    private static final int STRIP_COLUMNS = 1024;

    private final Workers workers;
    private final int width;
    private final int height;
    private final int stride;
    private final ExtendedSums across;
    private final ExtendedSums down;

    /** At (x, y), the sum of all that is both left of x and above y, with the border's level taken from each pixel. */
    private final long[] table;

    private float border;

    /** For boxes with a radius of up to {@code reach}. */
    SummedArea(int width, int height, Outside outside, int reach, Workers workers) {
        this.workers = workers;
        this.width = width;
        this.height = height;
        stride = width + 1;
        across = new ExtendedSums(outside.x(), width, reach + 2);
        down = new ExtendedSums(outside.y(), height, reach + 2);
        table = new long[stride * (height + 1)];
    }

    /** Takes in a plane, and what shows beyond those of its edges that have a border. */
    void sum(float[] plane, float borderValue) {
        border = borderValue;
        long borderLevel = (long) (border * WHITE);
        workers.forEach(height, Frame.rowsPerRun(width), () -> y -> {
            long sum = 0;
            for (int x = 0; x < width; x++) {
                sum += (long) (plane[y * width + x] * WHITE) - borderLevel;
                table[(y + 1) * stride + x + 1] = sum;
            }
        });
        workers.forEach((width + STRIP_COLUMNS - 1) / STRIP_COLUMNS, strip -> {
            int left = 1 + strip * STRIP_COLUMNS;
            int count = Math.min(STRIP_COLUMNS, stride - left);
            for (int y = 1; y <= height; y++) {
                workers.checkCancelled();
                for (int at = y * stride + left, end = at + count; at < end; at++) {
                    table[at] += table[at - stride];
                }
            }
        });
    }

    /** The average of the fractional box around a pixel: a blend of the whole boxes just inside and outside it. */
    float average(int x, int y, float radius) {
        int whole = (int) radius;
        double part = radius - whole;
        double rest = 1 - part;
        int left = x - whole;
        int right = x + whole + 1;
        int top = y - whole;
        int bottom = y + whole + 1;
        long inner;
        long mixed;
        long outer;
        if (left > 0 && top > 0 && right < width && bottom < height) {
            int near = top * stride;
            int far = bottom * stride;
            inner = between(near, far, left, right);
            mixed = between(near, far, left - 1, right + 1) + between(near - stride, far + stride, left, right);
            outer = between(near - stride, far + stride, left - 1, right + 1);
        } else {
            inner = extended(top, bottom, left, right);
            mixed = extended(top, bottom, left - 1, right + 1) + extended(top - 1, bottom + 1, left, right);
            outer = extended(top - 1, bottom + 1, left - 1, right + 1);
        }
        double side = 2 * (double) radius + 1;
        double sum = rest * (rest * (double) inner + part * (double) mixed) + part * part * (double) outer;
        return (float) (sum / (side * side * WHITE) + border);
    }

    private long between(int upperRow, int lowerRow, int left, int right) {
        return table[lowerRow + right] - table[lowerRow + left] - table[upperRow + right] + table[upperRow + left];
    }

    /** The sum over a rectangle that may reach beyond the edges. */
    private long extended(int top, int bottom, int left, int right) {
        long sum = down.factor(bottom) * along(down.index(bottom), left, right)
                - down.factor(top) * along(down.index(top), left, right);
        long totals = down.totals(bottom) - down.totals(top);
        return totals == 0 ? sum : sum + totals * along(height, left, right);
    }

    private long along(int y, int left, int right) {
        int row = y * stride;
        return across.factor(right) * table[row + across.index(right)]
                - across.factor(left) * table[row + across.index(left)]
                + (across.totals(right) - across.totals(left)) * table[row + width];
    }
}
