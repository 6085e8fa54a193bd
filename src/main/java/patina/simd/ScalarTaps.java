package patina.simd;

import java.util.Arrays;

/** The plain loops, which define what {@link Taps} computes. */
final class ScalarTaps implements Taps {
    @Override
    public void scattered(float[] source, int at, int[] offsets, float[] weights, float[] out, int count) {
        Arrays.fill(out, 0, count, 0);
        for (int t = 0; t < weights.length; t++) {
            float weight = weights[t];
            int from = at + offsets[t];
            for (int i = 0; i < count; i++) {
                out[i] += weight * source[from + i];
            }
        }
    }

    @Override
    public void symmetric(float[] source, int at, float[] weights, float[] out, int to, int count) {
        for (int i = 0; i < count; i += 4) {
            int centre = at + i;
            float a = source[centre] * weights[0];
            float b = source[centre + 1] * weights[0];
            float c = source[centre + 2] * weights[0];
            float d = source[centre + 3] * weights[0];
            for (int t = 1; t < weights.length; t++) {
                int before = centre - t;
                int after = centre + t;
                float weight = weights[t];
                a += (source[before] + source[after]) * weight;
                b += (source[before + 1] + source[after + 1]) * weight;
                c += (source[before + 2] + source[after + 2]) * weight;
                d += (source[before + 3] + source[after + 3]) * weight;
            }
            out[to + i] = a;
            out[to + i + 1] = b;
            out[to + i + 2] = c;
            out[to + i + 3] = d;
        }
    }

    @Override
    public void cubic(float[] source, int[] firsts, float[][] weights, float[] out, int count) {
        float[] a = weights[0];
        float[] b = weights[1];
        float[] c = weights[2];
        float[] d = weights[3];
        for (int i = 0; i < count; i++) {
            int at = firsts[i];
            out[i] = source[at] * a[i] + source[at + 1] * b[i] + source[at + 2] * c[i] + source[at + 3] * d[i];
        }
    }

    /** In three loops, because the JIT does not vectorise one with this many arrays. */
    @Override
    public void addFour(float[][] rows, float[] weights, float gain, float[] spare, float[] sum, int done) {
        mix(rows[0], weights[0], rows[1], weights[1], spare, done, sum.length);
        addMix(rows[2], weights[2], rows[3], weights[3], spare, done, sum.length);
        for (int i = done; i < sum.length; i++) {
            sum[i] += spare[i] * gain;
        }
    }

    private static void mix(float[] a, float shareA, float[] b, float shareB, float[] row, int from, int end) {
        for (int i = from; i < end; i++) {
            row[i] = a[i] * shareA + b[i] * shareB;
        }
    }

    private static void addMix(float[] a, float shareA, float[] b, float shareB, float[] row, int from, int end) {
        for (int i = from; i < end; i++) {
            row[i] += a[i] * shareA + b[i] * shareB;
        }
    }

    @Override
    public void butterflies(float[] values, int[] rows, int real, int imaginary, int count) {
        int a = rows[0];
        int b = rows[1];
        int c = rows[2];
        int d = rows[3];
        for (int re = real, im = imaginary; re < real + count; re++, im++) {
            float evenSumRe = values[a + re] + values[c + re];
            float evenSumIm = values[a + im] + values[c + im];
            float evenGapRe = values[a + re] - values[c + re];
            float evenGapIm = values[a + im] - values[c + im];
            float oddSumRe = values[b + re] + values[d + re];
            float oddSumIm = values[b + im] + values[d + im];
            float oddGapRe = values[b + re] - values[d + re];
            float oddGapIm = values[b + im] - values[d + im];
            values[a + re] = evenSumRe + oddSumRe;
            values[a + im] = evenSumIm + oddSumIm;
            values[b + re] = evenGapRe + oddGapIm;
            values[b + im] = evenGapIm - oddGapRe;
            values[c + re] = evenSumRe - oddSumRe;
            values[c + im] = evenSumIm - oddSumIm;
            values[d + re] = evenGapRe - oddGapIm;
            values[d + im] = evenGapIm + oddGapRe;
        }
    }

    @Override
    public void turn(float[] values, int real, int imaginary, float cos, float sin, int count) {
        for (int i = 0; i < count; i++) {
            float x = values[real + i];
            float y = values[imaginary + i];
            values[real + i] = x * cos - y * sin;
            values[imaginary + i] = x * sin + y * cos;
        }
    }
}
