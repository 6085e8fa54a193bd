package patina.algorithm.blur.round;

/**
 * The positions and weights at which a round kernel is sampled for each tap along one axis, from the centre outwards.
 * Small kernels are averaged over each pixel, and the last taps fade in, so nothing jumps as the radius grows.
 */
final class TapSamples {
    /** Samples along each side of a pixel, while pixels are averaged. */
    private static final int SUBSAMPLES = 6;

    /** Up to this share of the sharpness whole pixels are averaged; from twice that, their centres are taken. */
    private static final double AVERAGED = 1 / 8.0;

    /** A kernel of this radius in pixels lies within one pixel, as does any smaller. */
    private static final double POINT = 0.01;

    private final double[][] places;
    private final double[][] shares;

    /** For a radius in pixels. */
    TapSamples(RoundKernel kernel, double radius) {
        double size = Math.max(radius, POINT);
        double footprint = Math.max(0, Math.min(1, 2 - size / (AVERAGED * kernel.sharpness())));
        double fade = Math.min(0.5, size / 4);
        double end = size * kernel.reach() + fade;
        int last = (int) Math.ceil(end + footprint / 2) - 1;
        int count = footprint > 0 ? SUBSAMPLES : 1;
        places = new double[last + 1][count];
        shares = new double[last + 1][count];
        for (int tap = 0; tap <= last; tap++) {
            double from = Math.max(-end, tap - footprint / 2);
            double length = Math.min(end, tap + footprint / 2) - from;
            for (int i = 0; i < count; i++) {
                double place = from + length * (i + 0.5) / count;
                places[tap][i] = place / size;
                shares[tap][i] = Math.min(1, (end - Math.abs(place)) / fade) * (footprint > 0 ? length / footprint : 1);
            }
        }
    }

    int lastTap() {
        return places.length - 1;
    }

    int perTap() {
        return places[0].length;
    }

    /** In units of the radius. */
    double place(int tap, int sample) {
        return places[tap][sample];
    }

    double share(int tap, int sample) {
        return shares[tap][sample];
    }
}
