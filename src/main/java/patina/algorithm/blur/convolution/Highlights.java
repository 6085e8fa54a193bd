package patina.algorithm.blur.convolution;

import java.util.Arrays;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.algorithm.color.LinearLight;
import patina.math.Approx;
import patina.texture.Samples;
import patina.texture.Texture;

/**
 * Gives bright pixels extra weight in a lens blur, to imitate lights that were too bright to store. The result is still
 * a weighted mean, so lights keep their colour, nothing clips, and a flat picture stays as it is.
 *
 * @param strength from 0, for none, to 1
 * @param threshold the stored value above which a pixel's brightest channel earns it extra weight
 */
public record Highlights(float strength, float threshold) {
    /** At full strength, white weighs 2 to this power. */
    private static final int STOPS = 7;

    /** A transform leaves rounding noise of less than this share of the greatest weight, also where all is black. */
    private static final float NOISE = 1e-6f;

    private float gain() {
        return Approx.exp2(STOPS * strength) - 1;
    }

    /** For a kernel with no negative weights. */
    public Texture apply(BlurSource source, Convolution convolution) {
        return strength == 0 ? convolution.apply(source) : new Boosted(source, false).blur(convolution);
    }

    /**
     * For a kernel that rings. The extra light is blurred in planes of its own, which follow the source's, and only
     * their positive results are kept, so that no ripple grows into a dark ring.
     */
    public Texture applyApart(BlurSource source, Convolution convolution) {
        return new Boosted(source, true).blur(convolution);
    }

    /** The source's planes, then the extra light if that is kept apart, and last the extra weight. */
    private final class Boosted extends TextureField {
        private final int boosted;
        private final int firstExtra;

        Boosted(BlurSource source, boolean apart) {
            super(source, (apart ? boostedPlanes(source) : 0) + 1);
            boosted = boostedPlanes(source);
            firstExtra = apart ? source.channels().count() : 0;
        }

        Texture blur(Convolution convolution) {
            BlurTarget target = new BlurTarget(source);
            convolution.apply(this, () -> {
                BlurTarget.Writer writer = target.writer();
                return (x, y, count, rows) -> {
                    float[] weight = keepPositive(rows[planes - 1], count);
                    if (firstExtra > 0) {
                        dropNoise(rows, count);
                    }
                    for (int plane = 0; plane < boosted; plane++) {
                        if (firstExtra > 0) {
                            Convolution.addRow(keepPositive(rows[firstExtra + plane], count), rows[plane], count);
                        }
                        divide(rows[plane], weight, count);
                    }
                    writer.write(x, y, count, rows);
                };
            });
            return target.texture();
        }

        private void dropNoise(float[][] rows, int count) {
            float least = NOISE * gain();
            float[] weight = rows[planes - 1];
            for (int i = 0; i < count; i++) {
                int start = i;
                while (i < count && weight[i] < least) {
                    i++;
                }
                for (int plane = firstExtra; plane < planes && i > start; plane++) {
                    Arrays.fill(rows[plane], start, i, 0);
                }
            }
        }

        @Override
        void read(int x, int y, int count, float[][] rows, int to) {
            super.read(x, y, count, rows, to);
            float[] extra = rows[planes - 1];
            weigh(rows, extra, to, to + count);
            float own = firstExtra > 0 ? 0 : 1;
            for (int plane = 0; plane < boosted; plane++) {
                scale(rows[plane], own, extra, rows[firstExtra + plane], to, to + count);
            }
        }

        private void weigh(float[][] rows, float[] extra, int from, int end) {
            float floor = source.options().space() == BlurOptions.Space.LIGHT ? LinearLight.of(threshold) : threshold;
            float slope = 1 / Math.max(1 - floor, Samples.STEP);
            float gain = gain();
            int last = source.channels().colors() - 1;
            float[] red = rows[0];
            float[] green = rows[last / 2];
            float[] blue = rows[last];
            for (int i = from; i < end; i++) {
                float excess = Math.max(0, Math.max(red[i], Math.max(green[i], blue[i])) - floor) * slope;
                extra[i] = gain * excess * excess;
            }
        }
    }

    private static int boostedPlanes(BlurSource source) {
        return source.isWeighted()
                ? source.channels().count()
                : source.channels().colors();
    }

    private static void scale(float[] row, float own, float[] extra, float[] out, int from, int end) {
        for (int i = from; i < end; i++) {
            out[i] = row[i] * (own + extra[i]);
        }
    }

    private static float[] keepPositive(float[] row, int count) {
        for (int i = 0; i < count; i++) {
            row[i] = Math.max(row[i], 0);
        }
        return row;
    }

    private static void divide(float[] row, float[] extraWeight, int count) {
        for (int i = 0; i < count; i++) {
            row[i] /= 1 + extraWeight[i];
        }
    }
}
