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
    public void across(float[] source, int at, float[] weights, float[] out, int count) {
        for (int t = 0; t < weights.length; t++) {
            float weight = weights[t];
            int left = at - t;
            int right = at + t;
            for (int i = 0; i < count; i++) {
                out[i] += weight * (source[left + i] + source[right + i]);
            }
        }
    }

    @Override
    public void down(float[] source, int at, int stride, float[] weights, float[] first, float[] second, int count) {
        Arrays.fill(first, 0, count, 0);
        Arrays.fill(second, 0, count, 0);
        for (int t = 0; t < weights.length / 2; t++) {
            float firstWeight = weights[2 * t];
            float secondWeight = weights[2 * t + 1];
            int above = at - t * stride;
            int below = at + t * stride;
            for (int i = 0; i < count; i++) {
                float pair = source[above + i] + source[below + i];
                first[i] += firstWeight * pair;
                second[i] += secondWeight * pair;
            }
        }
    }
}
