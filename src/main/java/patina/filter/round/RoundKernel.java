package patina.filter.round;

import java.util.function.DoubleUnaryOperator;
import patina.filter.convolution.Convolution;
import patina.filter.convolution.ReducedConvolution;
import patina.filter.convolution.SpectralConvolution;
import patina.filter.convolution.Weights;

/**
 * A weight against distance, ready to be sampled at any radius.
 *
 * @param reach how far the square of taps extends along each axis
 * @param sharpness the least radius in pixels at which point samples catch all its detail
 */
public record RoundKernel(DoubleUnaryOperator profile, double reach, double sharpness) {
    /** Samples along each side of a pixel, while pixels are averaged. */
    private static final int SUBSAMPLES = 6;

    /** Up to this share of {@link #sharpness} whole pixels are averaged; from twice that, their centres are taken. */
    private static final double AVERAGED = 1 / 8.0;

    /** A kernel of this radius in pixels lies within one pixel, as does any smaller. */
    private static final double POINT = 0.01;

    /** A fit so poor that its ripples all but cancel it would magnify the picture. Its magnitudes are used instead. */
    private static final double LEAST_NET_WEIGHT = 0.25;

    /** By how much a blur of this radius in pixels may shrink the picture first. */
    public int reduction(double radius) {
        return Math.max(1, (int) (radius / sharpness));
    }

    /** The weights for a radius in pixels, at no particular scale. They change smoothly with the radius. */
    public Weights weights(double radius) {
        double size = Math.max(radius, POINT);
        double footprint = Math.max(0, Math.min(1, 2 - size / (AVERAGED * sharpness)));
        double fade = Math.min(0.5, size / 4);
        double end = size * reach + fade;
        int last = (int) Math.ceil(end + footprint / 2) - 1;
        int count = footprint > 0 ? SUBSAMPLES : 1;
        double[][] places = new double[last + 1][count];
        double[][] shares = new double[last + 1][count];
        for (int tap = 0; tap <= last; tap++) {
            double from = Math.max(-end, tap - footprint / 2);
            double length = Math.min(end, tap + footprint / 2) - from;
            for (int i = 0; i < count; i++) {
                double place = from + length * (i + 0.5) / count;
                places[tap][i] = place / size;
                shares[tap][i] = Math.min(1, (end - Math.abs(place)) / fade) * (footprint > 0 ? length / footprint : 1);
            }
        }
        double[][] octant = new double[last + 1][last + 1];
        for (int y = 0; y <= last; y++) {
            for (int x = 0; x <= y; x++) {
                for (int i = 0; i < count * count; i++) {
                    double u = places[x][i % count];
                    double v = places[y][i / count];
                    octant[y][x] += shares[x][i % count]
                            * shares[y][i / count]
                            * profile.applyAsDouble(Math.sqrt(u * u + v * v));
                }
            }
        }
        Weights.Formula signed =
                (x, y) -> octant[Math.max(Math.abs(x), Math.abs(y))][Math.min(Math.abs(x), Math.abs(y))];
        Weights weights = Weights.of(last, signed);
        Weights sizes = Weights.of(last, (x, y) -> Math.abs(signed.at(x, y)));
        return weights.sum() > LEAST_NET_WEIGHT * sizes.sum() ? weights : sizes;
    }

    /** The blur for a radius in pixels. */
    public Convolution convolution(double radius) {
        int factor = reduction(radius);
        return ReducedConvolution.of(factor, new SpectralConvolution(weights(radius / factor)));
    }
}
