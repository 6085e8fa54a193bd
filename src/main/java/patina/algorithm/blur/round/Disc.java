package patina.algorithm.blur.round;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import patina.algorithm.blur.BlurSource;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.algorithm.blur.convolution.Convolution;
import patina.algorithm.blur.convolution.Highlights;
import patina.algorithm.blur.convolution.ReducedConvolution;
import patina.algorithm.blur.convolution.SeparableConvolution;
import patina.algorithm.blur.convolution.SpectralConvolution;
import patina.algorithm.blur.convolution.Weights;
import patina.texture.Texture;

/**
 * The kernel of a bokeh blur: a flat disc with a soft edge, approximated by a {@link GaussianSum}. Its weight has
 * fallen to one half at distance 1.
 *
 * @param inner where it begins to fall
 * @param outer where it has fallen to nothing
 */
public record Disc(GaussianSum sum, double inner, double outer) {
    public static final int MOST_COMPONENTS = DiscTable.MOST_COMPONENTS;

    /** The softness of the designs that Olli Niemitalo published. */
    public static final float PUBLISHED_SOFTNESS = 0.2f;

    private static final double PUBLISHED_HALF_HEIGHT = 1.104;

    /** A smaller ripple outside the disc is cut off, and a larger one is followed until it has died down to a fifth. */
    private static final double FAINT = 0.012;

    private static final double LONGEST_TAIL = 2.8;

    /** How many pixels the falling edge must span for a picture to be shrunk without harm to it. */
    private static final double EDGE_PIXELS = 2.89;

    /**
     * Between two softnesses of the table, a blend of their designs.
     *
     * @param softness the width of the falling edge as a share of the even part's radius, from 0.1 to 1
     */
    public static Disc of(int components, float softness) {
        if (softness == PUBLISHED_SOFTNESS) {
            return sized(DiscTable.published(components), softness, PUBLISHED_HALF_HEIGHT);
        }
        List<Float> known = DiscTable.SOFTNESSES;
        int next = 0;
        while (known.get(next) < softness) {
            next++;
        }
        if (known.get(next) == softness) {
            GaussianSum design = DiscTable.design(components, next);
            return sized(design, softness, halfHeight(design, softness));
        }
        Disc harder = of(components, known.get(next - 1));
        Disc softer = of(components, known.get(next));
        double share = (softness - known.get(next - 1)) / (known.get(next) - known.get(next - 1));
        return new Disc(
                harder.sum.scaled(1, 1 - share).plus(softer.sum.scaled(1, share)),
                harder.inner + (softer.inner - harder.inner) * share,
                harder.outer + (softer.outer - harder.outer) * share);
    }

    /** The largest difference from 1 inside and from 0 outside. */
    public double ripple() {
        return sum.ripple(inner, outer);
    }

    public RoundKernel kernel() {
        double reach = outer;
        if (ripple() > FAINT) {
            reach = LONGEST_TAIL;
            while (reach > outer && Math.abs(sum.at(reach)) < FAINT / 5) {
                reach -= 0.02;
            }
        }
        return new RoundKernel(sum, reach, sharpness());
    }

    /** Blurs at a radius in pixels, in the way of {@link RoundKernel#convolution}. */
    public Texture blur(BlurSource source, double radius, Highlights highlights) {
        RoundKernel kernel = kernel();
        if (highlights.strength() == 0) {
            return kernel.convolution(radius).apply(source);
        }
        int factor = kernel.reduction(radius);
        Convolution both = new SpectralConvolution(
                kernel.weights(radius / factor), source.channels().count(), glow(radius / factor));
        return highlights.applyApart(source, ReducedConvolution.of(factor, both));
    }

    /** The disc for highlights, which magnify any ripple: without its rings, so that its surround is clean. */
    private Weights glow(double radius) {
        DoubleUnaryOperator clipped = distance -> distance < outer ? Math.max(0, sum.at(distance) - sum.at(outer)) : 0;
        return new RoundKernel(sum, outer, sharpness()).weights(clipped, radius);
    }

    /** Blurs at a radius in pixels, by separable passes at full size. */
    public Texture blurSeparably(BlurSource source, double radius, Highlights highlights) {
        ComplexKernel passes = kernel().passes(radius);
        if (highlights.strength() == 0) {
            return new SeparableConvolution(passes).apply(source);
        }
        return highlights.applyApart(
                source, new SeparableConvolution(passes, source.channels().count(), separableGlow(radius)));
    }

    /**
     * Passes cannot clip the rings as {@link #glow} does. One more, constant, component lowers them below zero instead,
     * and highlights keep only what is positive.
     */
    private ComplexKernel separableGlow(double radius) {
        GaussianSum lowered = sum.plus(GaussianSum.of(0, 0, -ripple(), 0));
        return new RoundKernel(lowered, outer, sharpness()).passes(radius);
    }

    /** Soft discs need fewer pixels, but a picture that is shrunk too far shows its grid. */
    private double sharpness() {
        return Math.max(10, EDGE_PIXELS / (outer - inner));
    }

    private static Disc sized(GaussianSum design, double softness, double halfHeight) {
        return new Disc(design.scaled(1 / halfHeight, 1), 1 / halfHeight, (1 + softness) / halfHeight);
    }

    private static double halfHeight(GaussianSum design, double softness) {
        double inside = 1;
        for (double step = softness / 2; step > 1e-6; step /= 2) {
            inside += design.at(inside + step) > 0.5 ? step : 0;
        }
        return inside;
    }
}
