package patina.algorithm.color;

import patina.math.RowMath;
import patina.simd.Mixes;
import patina.texture.Channels;

/**
 * Composites rows of a layer over rows of a base, as W3C Compositing and Blending defines it, with straight alpha. Each
 * thread needs its own.
 */
public final class Compositor {
    private final BlendMode mode;
    private final Channels channels;
    private final BlendFormulas formulas;
    private final float[][] mixed;

    /** The channels are those of the base. The layer has as many colours. */
    public Compositor(BlendMode mode, Channels channels, int width) {
        this.mode = mode;
        this.channels = channels;
        formulas = new BlendFormulas(width);
        mixed = new float[channels.colors()][width];
    }

    /** The channels of a layer over a base: an opaque base stays opaque. */
    public static Channels channelsOf(Channels base, Channels layer) {
        return Channels.of(base.isColor() || layer.isColor(), base.hasAlpha());
    }

    /** Moves rows towards others by the shares, weighting both by alpha. Overwrites the shares. */
    public static void crossfade(float[][] rows, float[][] towards, float[] shares, Channels channels) {
        if (channels.hasAlpha()) {
            float[] alpha = rows[channels.colors()];
            float[] otherAlpha = towards[channels.colors()];
            RowMath.lerp(alpha, otherAlpha, shares);
            for (int i = 0; i < shares.length; i++) {
                shares[i] *= (otherAlpha[i] + Mixes.FAINTEST) / (alpha[i] + Mixes.FAINTEST);
            }
        }
        for (int plane = 0; plane < channels.colors(); plane++) {
            RowMath.lerp(rows[plane], towards[plane], shares);
        }
    }

    /** Changes the base. Overwrites the layer's colours and its coverage, which is its alpha. */
    public void over(float[][] base, float[][] layer, float[] coverage) {
        float[][] shown = layer;
        if (mode != BlendMode.NORMAL) {
            formulas.mix(mode, mixed, base, layer);
            shown = channels.hasAlpha() ? layer : mixed;
            for (int plane = 0; channels.hasAlpha() && plane < mixed.length; plane++) {
                RowMath.lerp(layer[plane], mixed[plane], base[channels.colors()]);
            }
        }
        if (channels.hasAlpha()) {
            cover(base[channels.colors()], coverage);
        }
        for (int plane = 0; plane < mixed.length; plane++) {
            RowMath.lerp(base[plane], shown[plane], coverage);
        }
    }

    /** Adds a layer's coverage to the alpha below it, and turns the coverage into its share of the colour. */
    private static void cover(float[] alpha, float[] coverage) {
        for (int i = 0; i < alpha.length; i++) {
            alpha[i] += coverage[i] * (1 - alpha[i]);
        }
        RowMath.divide(coverage, alpha);
    }
}
