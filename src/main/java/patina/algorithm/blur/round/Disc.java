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
 * An even disc that is half as high at distance 1.
 *
 * @param inner where it begins to fall
 * @param outer where it has fallen to nothing
 */
public record Disc(GaussianSum sum, double inner, double outer) {
    public static final int MOST_COMPONENTS = DiscTable.MOST_COMPONENTS;

    /** The softness of Olli Niemitalo's designs. */
    public static final float PUBLISHED_SOFTNESS = 0.2f;

    /** His coefficients, by the number of components. */
    static final List<GaussianSum> PUBLISHED = List.of(
            GaussianSum.of(0.862325, 1.624835, 0.767583, 1.862321),
            GaussianSum.of(0.886528, 5.268909, 0.411259, -0.548794, 1.960518, 1.558213, 0.513282, 4.561110),
            GaussianSum.of(
                    2.176490, 5.043495, 1.621035, -2.105439, 1.019306, 9.027613, -0.280860, -0.162882, 2.815110,
                    1.597273, -0.366471, 10.300301),
            GaussianSum.of(
                    4.338459,
                    1.553635,
                    -5.767909,
                    46.164397,
                    3.839993,
                    4.693183,
                    9.795391,
                    -15.227561,
                    2.791880,
                    8.178137,
                    -3.048324,
                    0.302959,
                    1.342190,
                    12.328289,
                    0.010001,
                    0.244650),
            GaussianSum.of(
                    4.892608,
                    1.685979,
                    -22.356787,
                    85.912460,
                    4.711870,
                    4.998496,
                    35.918936,
                    -28.875618,
                    4.052795,
                    8.244168,
                    -13.212253,
                    -1.578428,
                    2.929212,
                    11.900859,
                    0.507991,
                    1.816328,
                    1.512961,
                    16.116382,
                    0.138051,
                    -0.010000),
            GaussianSum.of(
                    5.029513,
                    1.981960,
                    -62.773778,
                    99.694943,
                    5.134785,
                    6.159438,
                    74.703895,
                    41.255198,
                    6.171939,
                    9.531306,
                    0.154676,
                    -84.608620,
                    5.392439,
                    12.618627,
                    -23.197236,
                    33.922147,
                    5.045843,
                    14.751538,
                    12.326634,
                    -4.453788,
                    2.247168,
                    18.798966,
                    -0.216125,
                    -0.079862));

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
            return sized(PUBLISHED.get(components - 1), softness, PUBLISHED_HALF_HEIGHT);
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
