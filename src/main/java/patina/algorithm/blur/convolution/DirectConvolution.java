package patina.algorithm.blur.convolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patina.work.Workers;

/**
 * Applies weights tap by tap. Where they run level down the columns, as in an aperture, it applies their differences
 * to running sums of the columns instead, so that only the outline costs anything.
 */
final class DirectConvolution extends TiledConvolution {
    /** About as many taps as take the time of a Fourier transform there and back. */
    private static final int MOST_TAPS = 600;

    /** Beyond this a tile is mostly margin. */
    private static final int MOST_REACH = 64;

    /** Running sums are large and cost precision, so they have to save a good share of the taps. */
    private static final int LEAST_SAVING = 2;

    private record Tap(int x, int y, float weight) {}

    private final List<Tap> taps;
    private final boolean summed;
    private final int reach;

    private DirectConvolution(List<Tap> taps, boolean summed, int reach) {
        this.taps = taps;
        this.summed = summed;
        this.reach = reach;
    }

    /** Nothing if a Fourier transform would be quicker. */
    static Optional<Convolution> ifCheap(Weights weights, boolean level) {
        if (weights.reach() > MOST_REACH) {
            return Optional.empty();
        }
        int reach = weights.reach() + 1;
        double sum = weights.sum();
        List<Tap> plain = taps(reach, (x, y) -> weights.at(-x, -y) / sum);
        List<Tap> steps =
                level ? taps(reach, (x, y) -> ((double) weights.at(-x, -y) - weights.at(-x, -y - 1)) / sum) : plain;
        boolean summed = LEAST_SAVING * steps.size() < plain.size();
        List<Tap> fewer = summed ? steps : plain;
        return fewer.size() <= MOST_TAPS ? Optional.of(new DirectConvolution(fewer, summed, reach)) : Optional.empty();
    }

    @Override
    int reach() {
        return reach;
    }

    @Override
    void prepare(float[] tile, int at, int count, int stride) {
        if (summed && at > 0) {
            for (int i = at; i < at + count; i++) {
                tile[i] += tile[i - stride];
            }
        }
    }

    @Override
    Pass pass(int stride, Workers workers) {
        int[] offsets =
                taps.stream().mapToInt(tap -> tap.y() * stride + tap.x()).toArray();
        float[] weights = new float[taps.size()];
        for (int t = 0; t < weights.length; t++) {
            weights[t] = taps.get(t).weight();
        }
        return (tile, at, count, out) -> workers.rows().taps().scattered(tile, at, offsets, weights, out, count);
    }

    /** Column after column, so that the large terms of running sums cancel before they can pile up. */
    private static List<Tap> taps(int reach, Weights.Formula formula) {
        List<Tap> taps = new ArrayList<>();
        for (int x = -reach; x <= reach; x++) {
            for (int y = -reach; y <= reach; y++) {
                float weight = (float) formula.at(x, y);
                if (weight != 0) {
                    taps.add(new Tap(x, y, weight));
                }
            }
        }
        return taps;
    }
}
