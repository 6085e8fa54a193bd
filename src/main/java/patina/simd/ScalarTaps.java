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
    public void mirrored(float[] source, int at, int stride, float[][] fours, float[] out, int count) {
        for (int four = 0; four < fours.length; four++) {
            float[] weights = fours[four];
            for (int i = 0; i < count; i++) {
                float centre = source[at + i];
                float a = centre * weights[0];
                float b = centre * weights[1];
                float c = centre * weights[2];
                float d = centre * weights[3];
                for (int t = 4, offset = stride; t < weights.length; t += 4, offset += stride) {
                    float value = source[at + i - offset] + source[at + i + offset];
                    a += value * weights[t];
                    b += value * weights[t + 1];
                    c += value * weights[t + 2];
                    d += value * weights[t + 3];
                }
                int to = 4 * four * stride + i;
                out[to] = a;
                out[to + stride] = b;
                out[to + 2 * stride] = c;
                out[to + 3 * stride] = d;
            }
        }
    }

    @Override
    public void mixed(float[] rows, int stride, float[][] pairs, int to, int count) {
        for (int pair = 0; pair < pairs.length; pair++) {
            float[] weights = pairs[pair];
            for (int i = 0; i < count; i++) {
                float a = rows[i] * weights[0];
                float b = rows[i] * weights[1];
                for (int t = 2, from = i + stride; t < weights.length; t += 2, from += stride) {
                    a += rows[from] * weights[t];
                    b += rows[from] * weights[t + 1];
                }
                rows[to + 2 * pair * stride + i] = a;
                rows[to + (2 * pair + 1) * stride + i] = b;
            }
        }
    }
}
