package patina.algorithm.blur.convolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import patina.simd.Taps;

/**
 * Applies weights tap by tap, which is quickest for small kernels. Where the weights are constant down the columns, as
 * in an aperture, it applies their differences to running sums of the columns instead, so that only the kernel's
 * outline costs anything.
 */
final class DirectConvolution extends Convolution {
    private static final int TILE_WIDTH = 8 * Taps.BLOCK;
    private static final int TILE_HEIGHT = 128;

    /** Rows that one plane does before the next has its turn, since the cache cannot hold the rows of all. */
    private static final int BATCH = 16;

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

    @Override
    void apply(Field field, Supplier<RowSink> perThread) {
        field.workers.forEachTile(
                field.width, field.height, TILE_WIDTH, TILE_HEIGHT, () -> new Tile(field, perThread.get())::filter);
    }

    private static void addRowAbove(float[] tile, int at, int count, int stride) {
        for (int i = at; i < at + count; i++) {
            tile[i] += tile[i - stride];
        }
    }

    /** One thread's part of the field, small enough to stay in the cache, with a margin of the kernel's reach. */
    private final class Tile {
        private final Field field;
        private final RowSink sink;
        private final int stride;
        private final int[] offsets;
        private final float[] weights = new float[taps.size()];
        private final float[][] planes;
        private final float[][][] results;

        Tile(Field field, RowSink sink) {
            this.field = field;
            this.sink = sink;
            // An odd number of cache lines, so that a column does not crowd into a few of the cache's sets.
            stride = Taps.cover(Taps.cover(Math.min(TILE_WIDTH, field.width)) + 2 * reach) + 16;
            offsets = taps.stream().mapToInt(tap -> tap.y() * stride + tap.x()).toArray();
            for (int t = 0; t < weights.length; t++) {
                weights[t] = taps.get(t).weight();
            }
            planes = new float[field.planes][stride * (Math.min(TILE_HEIGHT, field.height) + 2 * reach)];
            results = new float[BATCH][field.planes][TILE_WIDTH];
        }

        void filter(int left, int top) {

            int width = Math.min(TILE_WIDTH, field.width - left);
            int height = Math.min(TILE_HEIGHT, field.height - top);
            int read = 0;
            for (int first = 0; first < height; first += BATCH) {
                int count = Math.min(BATCH, height - first);
                for (; read < first + count + 2 * reach; read++) {
                    field.workers.checkCancelled();
                    field.read(left - reach, top - reach + read, width + 2 * reach, planes, read * stride);
                    for (int plane = 0; summed && read > 0 && plane < planes.length; plane++) {
                        addRowAbove(planes[plane], read * stride, width + 2 * reach, stride);
                    }
                }
                for (int plane = 0; plane < planes.length; plane++) {
                    for (int row = 0; row < count; row++) {
                        field.workers.checkCancelled();
                        int at = (first + row + reach) * stride + reach;
                        field.workers
                                .rows()
                                .taps()
                                .scattered(planes[plane], at, offsets, weights, results[row][plane], width);
                    }
                }
                for (int row = 0; row < count; row++) {
                    sink.write(left, top + first + row, width, results[row]);
                }
            }
        }
    }
}
