package patina.algorithm.blur.round;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import patina.algorithm.blur.convolution.ComplexKernel;
import patina.algorithm.blur.convolution.Convolution;
import patina.algorithm.blur.convolution.ReducedConvolution;
import patina.algorithm.blur.convolution.SpectralConvolution;
import patina.algorithm.blur.convolution.Weights;

/**
 * A circularly symmetric kernel that can be sampled at any radius: as a grid of weights, or as separable passes that
 * add up to the same grid.
 *
 * @param reach how far the square of taps extends along each axis
 * @param sharpness the least radius in pixels at which point samples catch all its detail
 */
public record RoundKernel(GaussianSum sum, double reach, double sharpness) {
    /** A fit so poor that its ripples all but cancel it would magnify the picture. Its magnitudes are used instead. */
    private static final double LEAST_NET_WEIGHT = 0.25;

    /** By how much a blur of this radius in pixels may shrink the picture first. */
    public int reduction(double radius) {
        return Math.max(1, (int) (radius / sharpness));
    }

    /** The weights for a radius in pixels, at no particular scale. They change smoothly with the radius. */
    public Weights weights(double radius) {
        return weights(sum::at, radius);
    }

    /** The same for another profile of this reach and sharpness. */
    Weights weights(DoubleUnaryOperator profile, double radius) {
        Weights signed = sample(profile, radius);
        return cancelsOut(signed) ? magnitudes(signed) : signed;
    }

    /** The quickest blur for a radius in pixels: by Fourier transform, on a smaller picture if the radius is wide. */
    public Convolution convolution(double radius) {
        int factor = reduction(radius);
        return ReducedConvolution.of(factor, new SpectralConvolution(weights(radius / factor)));
    }

    /** False where {@link #weights} are the magnitudes of a poor fit, which no passes can apply. */
    public boolean isSeparable(double radius) {
        return !cancelsOut(sample(sum::at, radius / reduction(radius)));
    }

    /** The passes for a radius in pixels, at full size. They sum to 1. */
    public ComplexKernel passes(double radius) {
        TapSamples samples = new TapSamples(this, radius);
        return new ComplexKernel(sum.components().stream()
                        .map(component -> taps(component, samples))
                        .toList())
                .normalised();
    }

    /** The magnitudes of the taps sum to 1, so that no pass gives a value larger than those it reads. */
    private static ComplexKernel.Component taps(GaussianSum.Component component, TapSamples samples) {
        double[] real = new double[samples.lastTap() + 1];
        double[] imaginary = new double[real.length];
        double total = 0;
        for (int tap = 0; tap < real.length; tap++) {
            for (int i = 0; i < samples.perTap(); i++) {
                double square = samples.place(tap, i) * samples.place(tap, i);
                double magnitude = samples.share(tap, i) * StrictMath.exp(-component.a() * square);
                real[tap] += magnitude * StrictMath.cos(component.b() * square);
                imaginary[tap] += magnitude * StrictMath.sin(component.b() * square);
            }
            total += (tap == 0 ? 1 : 2) * StrictMath.hypot(real[tap], imaginary[tap]);
        }
        return new ComplexKernel.Component(
                divided(real, total),
                divided(imaginary, total),
                component.cosine() * total * total,
                component.sine() * total * total);
    }

    private static List<Double> divided(double[] values, double divisor) {
        return Arrays.stream(values).mapToObj(value -> value / divisor).toList();
    }

    private Weights sample(DoubleUnaryOperator profile, double radius) {
        TapSamples samples = new TapSamples(this, radius);
        int last = samples.lastTap();
        int count = samples.perTap();
        double[][] octant = new double[last + 1][last + 1];
        for (int y = 0; y <= last; y++) {
            for (int x = 0; x <= y; x++) {
                for (int i = 0; i < count * count; i++) {
                    double u = samples.place(x, i % count);
                    double v = samples.place(y, i / count);
                    octant[y][x] += samples.share(x, i % count)
                            * samples.share(y, i / count)
                            * profile.applyAsDouble(Math.sqrt(u * u + v * v));
                }
            }
        }
        return Weights.of(
                last, (x, y) -> octant[Math.max(Math.abs(x), Math.abs(y))][Math.min(Math.abs(x), Math.abs(y))]);
    }

    private static boolean cancelsOut(Weights signed) {
        return signed.sum() <= LEAST_NET_WEIGHT * magnitudes(signed).sum();
    }

    private static Weights magnitudes(Weights signed) {
        return Weights.of(signed.reach(), (x, y) -> Math.abs(signed.at(x, y)));
    }
}
