package patina.algorithm.blur.convolution;

import java.util.function.Supplier;
import patina.simd.Taps;
import patina.work.Workers;

/** Works through a field in tiles that stay in the cache, each read with a margin into one array for each plane. */
abstract class TiledConvolution extends Convolution {
    /** The widest run of results that is asked for. */
    static final int TILE_WIDTH = 8 * Taps.BLOCK;

    private static final int TILE_HEIGHT = 128;

    /** Rows that one plane does before the next has its turn, since the cache cannot hold the rows of all. */
    private static final int BATCH = 16;

    /** One thread's means of filtering a tile. */
    @FunctionalInterface
    interface Pass {
        /** Fills {@code out} with the results for {@code count} pixels, of which the first is at {@code tile[at]}. */
        void filter(float[] tile, int at, int count, float[] out);
    }

    /** For one thread, on tiles whose rows are {@code stride} apart. */
    abstract Pass pass(int stride, Workers workers);

    /** May change a row of a tile once it has been read. The rows above it have had their turn. */
    void prepare(float[] tile, int at, int count, int stride) {}

    @Override
    final void apply(Field field, Supplier<RowSink> perThread) {
        int columns = (field.width() + TILE_WIDTH - 1) / TILE_WIDTH;
        int rows = (field.height() + TILE_HEIGHT - 1) / TILE_HEIGHT;
        field.workers().forEach(columns * rows, 1, () -> {
            Tile tile = new Tile(field, perThread.get());
            return index -> tile.filter(index % columns * TILE_WIDTH, index / columns * TILE_HEIGHT);
        });
    }

    private final class Tile {
        private final Field field;
        private final RowSink sink;
        private final int stride;
        private final Pass pass;
        private final float[][] planes;
        private final float[][][] results;

        Tile(Field field, RowSink sink) {
            this.field = field;
            this.sink = sink;
            // An odd number of cache lines, so that a column does not crowd into a few of the cache's sets.
            stride = Taps.cover(Taps.cover(Math.min(TILE_WIDTH, field.width())) + 2 * reach()) + 16;
            pass = pass(stride, field.workers());
            planes = new float[field.planes()][stride * (Math.min(TILE_HEIGHT, field.height()) + 2 * reach())];
            results = new float[BATCH][field.planes()][TILE_WIDTH];
        }

        void filter(int left, int top) {
            int reach = reach();
            int width = Math.min(TILE_WIDTH, field.width() - left);
            int height = Math.min(TILE_HEIGHT, field.height() - top);
            int read = 0;
            for (int first = 0; first < height; first += BATCH) {
                int count = Math.min(BATCH, height - first);
                for (; read < first + count + 2 * reach; read++) {
                    field.workers().checkCancelled();
                    field.read(left - reach, top - reach + read, width + 2 * reach, planes, read * stride);
                    for (float[] plane : planes) {
                        prepare(plane, read * stride, width + 2 * reach, stride);
                    }
                }
                for (int plane = 0; plane < planes.length; plane++) {
                    for (int row = 0; row < count; row++) {
                        field.workers().checkCancelled();
                        pass.filter(planes[plane], (first + row + reach) * stride + reach, width, results[row][plane]);
                    }
                }
                for (int row = 0; row < count; row++) {
                    sink.write(left, top + first + row, width, results[row]);
                }
            }
        }
    }
}
