package patina.algorithm.blur.linear;

import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.algorithm.blur.box.Box;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.color.LinearLight;
import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.Texture;

/**
 * Sharpening and high-pass filtering. Both work on a picture's detail, which is its difference from a Gaussian blur of
 * itself. Alpha is filtered only if it is independent.
 */
public final class Detail {
    /** Makes a row of the result from the picture's and from its detail. */
    @FunctionalInterface
    private interface Use {
        void apply(int plane, float[] row, float[] detail);
    }

    private Detail() {}

    /** The blur that parts the detail from the rest. Sigma is in pixels. */
    public static Box blur(float sigma) {
        return Box.gaussian(sigma, 3);
    }

    /** Adds the detail again, as far as it exceeds the threshold: an unsharp mask. */
    public static Texture sharpen(BlurSource source, float sigma, float amount, float threshold) {
        return paint(source, sigma, (plane, row, detail) -> {
            for (int x = 0; x < row.length; x++) {
                // The two distances differ by twice the detail held to ±threshold, with no branch to stop vectorising.
                float faint = (Math.abs(detail[x] + threshold) - Math.abs(detail[x] - threshold)) * 0.5f;
                row[x] += amount * (detail[x] - faint);
            }
        });
    }

    /** The detail alone, around middle grey. */
    public static Texture isolate(BlurSource source, float sigma, float contrast) {
        float middleLight = LinearLight.of(0.5f);
        return paint(source, sigma, (plane, row, detail) -> {
            float middle = source.isLight(plane) ? middleLight : 0.5f;
            for (int x = 0; x < row.length; x++) {
                row[x] = middle + contrast * detail[x];
            }
        });
    }

    private static Texture paint(BlurSource source, float sigma, Use use) {
        BlurOptions plain = source.options().withAmplify(1);
        Texture blurred =
                BoxBlur.apply(new BlurSource(source.texture(), plain, source.workers()), Axes.both(blur(sigma)));
        BlurSource soft = new BlurSource(blurred, plain, source.workers()).unweighted();
        BlurSource sharp = source.unweighted();
        Channels channels = source.channels();
        int filtered = plain.alpha() == BlurOptions.Alpha.INDEPENDENT ? channels.count() : channels.colors();
        return BlurTarget.paint(sharp, () -> {
            float[] detail = new float[source.width()];
            return (y, rows) -> {
                for (int plane = 0; plane < rows.length; plane++) {
                    sharp.read(plane, 0, y, detail.length, rows[plane], 0);
                    if (plane < filtered) {
                        soft.read(plane, 0, y, detail.length, detail, 0);
                        RowMath.subtract(detail, rows[plane], detail);
                        use.apply(plane, rows[plane], detail);
                    }
                }
            };
        });
    }
}
