package patina.simd;

import java.util.Arrays;
import patina.math.Approx;

/** The plain loops, which define what {@link Elementwise} computes. */
final class ScalarElementwise implements Elementwise {
    @Override
    public void less(float[] a, float[] b, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = a[i] < b[i] ? 1 : 0;
        }
    }

    @Override
    public void lessOrEqual(float[] a, float[] b, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = a[i] <= b[i] ? 1 : 0;
        }
    }

    @Override
    public void equal(float[] a, float[] b, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = a[i] == b[i] ? 1 : 0;
        }
    }

    @Override
    public void select(float[] a, float[] b, float[] c, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = a[i] != 0 ? b[i] : c[i];
        }
    }

    @Override
    public void floor(float[] a, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = (float) Math.floor(a[i]);
        }
    }

    @Override
    public void log2(float[] a, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = log2(a[i]);
        }
    }

    @Override
    public void exp2(float[] a, float[] row, int done, int count) {
        for (int i = done; i < count; i++) {
            row[i] = exp2(a[i]);
        }
    }

    @Override
    public void horizons(
            float[] heights, short[][] samples, float[] gains, float least, float[] spare, float[] row, int done) {
        Arrays.fill(row, done, row.length, least);
        for (int r = 0; r < gains.length; r++) {
            short[] others = samples[r];
            float gain = gains[r];
            for (int i = done; i < row.length; i++) {
                spare[i] = others[i] * ScalarRows.STEP;
            }
            for (int i = done; i < row.length; i++) {
                row[i] = Math.max(row[i], (spare[i] - heights[i]) * gain);
            }
        }
        for (int i = done; i < row.length; i++) {
            row[i] /= (float) Math.sqrt(1 + row[i] * row[i]);
        }
    }

    @Override
    public void keepNearestTwo(
            StrayPoint point, int[] hashes, float[] xs, float[] ys, int[] first, int[] second, int done) {
        // Neighbouring places mostly share their point, and most points are too far away to be kept.
        int hash = 0;
        float x = point.x(hash);
        float y = point.y(hash);
        int number = point.number();
        for (int i = done; i < first.length; i++) {
            if (hashes[i] != hash) {
                hash = hashes[i];
                x = point.x(hash);
                y = point.y(hash);
            }
            float dx = xs[i] - x;
            float dy = ys[i] - y;
            int key = (Float.floatToRawIntBits(dx * dx + dy * dy) & ~NUMBER_BITS) | number;
            if (key < second[i]) {
                second[i] = Math.max(first[i], key);
                first[i] = Math.min(first[i], key);
            }
        }
    }

    private static float log2(float x) {
        if (x >= Float.MIN_NORMAL && x <= Float.MAX_VALUE) {
            return Approx.log2(x);
        }
        return x < 0 ? Float.NaN : x < Float.MIN_NORMAL ? Float.NEGATIVE_INFINITY : x;
    }

    private static float exp2(float x) {
        if (Math.abs(x) <= Approx.MAX_EXPONENT) {
            return Approx.exp2(x);
        }
        return x > 0 ? Float.POSITIVE_INFINITY : x < 0 ? 0 : x;
    }
}
