package patina.algorithm.blur.linear;

import java.util.Arrays;
import patina.algorithm.blur.BlurOptions;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.BlurTarget;
import patina.algorithm.color.LinearLight;
import patina.math.RowMath;
import patina.simd.Taps;
import patina.texture.Channels;
import patina.texture.Texture;

/**
 * Filters a picture with a small matrix of weights, tap by tap.
 *
 * <p>Weighting by alpha divides by the filtered alpha, which means nothing once a weight is negative. So such a matrix
 * leaves alpha as it is, and the transparent part of each neighbour stands in as the centre pixel.
 */
public final class MatrixFilter {
    private final BlurSource source;
    private final BlurSource straight;
    private final int side;
    private final float[] weights;
    private final float sum;
    private final boolean signed;
    private final float bias;

    private final int stride;
    private final float[][] windows;
    private final int[] held;
    private final int[] offsets;
    private final float[] mixed;
    private final float[] cover;
    private final float[] centre;

    private MatrixFilter(BlurSource source, BlurSource straight, float[] weights, float bias) {
        this.source = source;
        this.straight = straight;
        this.weights = weights;
        side = (int) Math.sqrt(weights.length);
        double total = 0;
        boolean negative = false;
        for (float weight : weights) {
            total += weight;
            negative |= weight < 0;
        }
        sum = (float) total;
        signed = negative || sum == 0;
        this.bias = bias;
        mixed = new float[Taps.cover(source.width())];
        cover = new float[mixed.length];
        centre = new float[mixed.length];
        stride = mixed.length + side;
        windows = new float[source.channels().count()][side * stride];
        held = new int[side];
        Arrays.fill(held, Integer.MIN_VALUE);
        offsets = new int[weights.length];
    }

    /** The weights are an odd square in reading order, as they lie on the picture. The bias is a stored value. */
    public static Texture apply(BlurSource source, float[] weights, float bias) {
        BlurSource straight = source.unweighted();
        return BlurTarget.paint(straight, () -> new MatrixFilter(source, straight, weights, bias)::paint);
    }

    private void paint(int y, float[][] rows) {
        moveWindows(y);
        Channels channels = source.channels();
        boolean alphaIsData = source.options().alpha() == BlurOptions.Alpha.INDEPENDENT;
        if (channels.hasAlpha() && !alphaIsData) {
            paintAlpha(y, rows[channels.colors()]);
        }
        for (int plane = 0; plane < (alphaIsData ? channels.count() : channels.colors()); plane++) {
            float[] row = rows[plane];
            filter(plane, mixed);
            if (source.isWeighted()) {
                straight.read(plane, 0, y, row.length, centre, 0);
                unweigh(rows[channels.colors()]);
            }
            float offset = source.isLight(plane) ? Math.copySign(LinearLight.of(Math.abs(bias)), bias) : bias;
            RowMath.scale(row, mixed, 1, offset);
        }
    }

    private void paintAlpha(int y, float[] alphas) {
        filter(source.channels().colors(), cover);
        if (signed) {
            source.read(source.channels().colors(), 0, y, alphas.length, alphas, 0);
        } else {
            for (int x = 0; x < alphas.length; x++) {
                alphas[x] = cover[x] / sum;
            }
        }
    }

    private void unweigh(float[] alphas) {
        if (signed) {
            for (int x = 0; x < alphas.length; x++) {
                mixed[x] += centre[x] * (sum - cover[x]);
            }
        } else {
            source.workers().rows().tones().unweigh(mixed, alphas, centre, 0, alphas.length);
        }
    }

    private void filter(int plane, float[] out) {
        source.workers().rows().taps().scattered(windows[plane], 0, offsets, weights, out, out.length);
    }

    /** Reads those rows around {@code y} that {@link #windows} does not hold yet, over the oldest ones. */
    private void moveWindows(int y) {
        for (int j = 0; j < side; j++) {
            int wanted = y + j - side / 2;
            int slot = Math.floorMod(wanted, side);
            for (int plane = 0; plane < windows.length && held[slot] != wanted; plane++) {
                source.read(plane, -side / 2, wanted, source.width() + side - 1, windows[plane], slot * stride);
            }
            held[slot] = wanted;
            for (int i = 0; i < side; i++) {
                offsets[j * side + i] = slot * stride + i;
            }
        }
    }
}
