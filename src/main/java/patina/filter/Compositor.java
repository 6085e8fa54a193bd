package patina.filter;

import java.util.Optional;
import patina.math.RowMath;
import patina.simd.Mixes;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Lays rows over rows as W3C Compositing and Blending defines it, with straight alpha. Each thread needs its own. */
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

    /** A whole layer over a base, showing as far as its alpha, the opacity and the mask's brightness all allow. */
    public static Texture blend(
            Texture base, Texture layer, BlendMode mode, float opacity, Optional<Texture> mask, Frame frame) {
        Channels channels = channelsOf(base.channels(), layer.channels());
        Channels layerChannels = Channels.of(channels.isColor(), true);
        return frame.paint(channels, () -> {
            Compositor compositor = new Compositor(mode, channels, frame.width());
            float[][] top = new float[layerChannels.count()][frame.width()];
            float[] coverage = top[channels.colors()];
            float[] masked = new float[frame.width()];
            return (y, rows) -> {
                frame.read(base, y, channels, rows);
                frame.read(layer, y, layerChannels, top);
                RowMath.scale(coverage, coverage, opacity, 0);
                if (mask.isPresent()) {
                    frame.readGrey(mask.get(), y, masked);
                    RowMath.multiply(coverage, masked);
                }
                compositor.over(rows, top, coverage);
            };
        });
    }

    /** Moves rows towards others by the shares, weighting both by alpha. The shares are used up. */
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

    /** Changes the base. The layer's colours and its coverage, which is its alpha, are used up. */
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
            float[] alpha = base[channels.colors()];
            for (int i = 0; i < alpha.length; i++) {
                alpha[i] += coverage[i] * (1 - alpha[i]);
            }
            RowMath.divide(coverage, alpha);
        }
        for (int plane = 0; plane < mixed.length; plane++) {
            RowMath.lerp(base[plane], shown[plane], coverage);
        }
    }
}
