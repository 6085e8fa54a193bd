package patina.algorithm.blur.convolution;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.simd.Taps;
import patina.work.Workers;

/**
 * Applies weights that are symmetric about both axes, such as a round kernel's, tile by tile. It transforms only the
 * columns of a tile, with {@link ColumnTransform}. Each row then holds one frequency and needs just one short, real,
 * symmetric kernel along it, however many components the round kernel has. The left and right halves of a tile are
 * transformed together, as the real and imaginary parts of one complex picture.
 */
public final class SpectralConvolution extends Convolution {
    private static final int TILE_WIDTH = 8 * Taps.BLOCK;
    private static final int SHORTEST = 16;
    private static final int LONGEST_WANTED = 256;

    private final Weights first;
    private final int firstPlanes;
    private final Weights rest;

    public SpectralConvolution(Weights weights) {
        this(weights, 0, weights);
    }

    /** With one kernel for so many planes, and another for the rest. Each is scaled to sum to 1. */
    public SpectralConvolution(Weights first, int firstPlanes, Weights rest) {
        this.first = first;
        this.firstPlanes = firstPlanes;
        this.rest = rest;
    }

    @Override
    int reach() {
        return Math.max(first.reach(), rest.reach());
    }

    @Override
    void apply(Field field, Supplier<RowSink> perThread) {
        if (reach() == 0) {
            // A copy must be exact, also in the faintest pixels, where dividing by alpha magnifies any rounding.
            rest.convolution().apply(field, perThread);
            return;
        }
        ColumnTransform transform = new ColumnTransform(lengthFor(field.height));
        float[][] restKernels = rowKernels(rest, transform);
        float[][] firstKernels = firstPlanes == 0 ? restKernels : rowKernels(first, transform);
        int height = transform.length() - 2 * reach();
        field.workers.forEachTile(field.width, field.height, TILE_WIDTH, height, () -> {
            Tile tile = new Tile(field, transform, perThread.get());
            return (left, top) -> {
                tile.read(left, top);
                for (int plane = 0; plane < field.planes; plane++) {
                    tile.filter(plane, plane < firstPlanes ? firstKernels : restKernels);
                }
                tile.write();
            };
        });
    }

    /** The one that wastes the fewest rows on margins, unless it would be too long for the cache. */
    private int lengthFor(int height) {
        int length = SHORTEST;
        while (length < 3 * reach()) {
            length *= 4;
        }
        while (length < LONGEST_WANTED && 5 * tilesDown(height, 4 * length) < tilesDown(height, length)) {
            length *= 4;
        }
        return length;
    }

    private int tilesDown(int height, int length) {
        return (height - 1) / (length - 2 * reach()) + 1;
    }

    /** For each row of a transformed tile, the taps from its kernel's centre outwards. */
    private float[][] rowKernels(Weights weights, ColumnTransform transform) {
        int length = transform.length();
        float[][] kernels = new float[length][weights.reach() + 1];
        for (int row = 0; row < length; row++) {
            for (int x = 0; x <= weights.reach(); x++) {
                double sum = weights.at(x, 0);
                for (int y = 1; y <= weights.reach(); y++) {
                    sum += 2 * weights.at(x, y) * transform.cos(transform.frequency(row) * y);
                }
                kernels[row][x] = (float) (sum / (weights.sum() * length));
            }
        }
        return kernels;
    }

    private final class Tile {
        private final Field field;
        private final ColumnTransform transform;
        private final RowSink sink;
        private final int half;
        private final float[][] planes;
        private final float[][] results;
        private int left;
        private int top;
        private int width;
        private int height;

        Tile(Field field, ColumnTransform transform, RowSink sink) {
            this.field = field;
            this.transform = transform;
            this.sink = sink;
            width = Math.min(TILE_WIDTH, field.width);
            half = Taps.cover(halfWidth()) + (2 * reach() + Taps.WIDEST - 1) / Taps.WIDEST * Taps.WIDEST;
            planes = new float[field.planes][2 * half * transform.length()];
            results = new float[field.planes][width];
        }

        /** In a tile of odd width, both halves have the middle column. */
        private int halfWidth() {
            return (width + 1) / 2;
        }

        void read(int x, int y) {
            int reach = reach();
            left = x;
            top = y;
            width = Math.min(TILE_WIDTH, field.width - left);
            height = Math.min(transform.length() - 2 * reach, field.height - top);
            int count = halfWidth() + 2 * reach;
            for (int row = 0; row < height + 2 * reach; row++) {
                field.workers.checkCancelled();
                field.read(left - reach, top - reach + row, count, planes, 2 * row * half);
                field.read(left - reach + width / 2, top - reach + row, count, planes, (2 * row + 1) * half);
            }
            for (float[] plane : planes) {
                Arrays.fill(plane, 2 * (height + 2 * reach) * half, plane.length, 0);
            }
        }

        void filter(int plane, float[][] kernels) {
            Workers workers = field.workers;
            float[] block = planes[plane];
            transform.forward(block, half, halfWidth() + 2 * reach(), workers);
            for (int part = 0; part < 2 * kernels.length; part++) {
                int start = part * half;
                workers.rows().taps().symmetric(block, start + reach(), kernels[part / 2], block, start, halfWidth());
            }
            transform.inverse(block, half, halfWidth(), workers);
        }

        void write() {
            for (int row = 0; row < height; row++) {
                int start = 2 * (row + reach()) * half;
                for (int plane = 0; plane < planes.length; plane++) {
                    System.arraycopy(planes[plane], start, results[plane], 0, width / 2);
                    System.arraycopy(planes[plane], start + half, results[plane], width / 2, halfWidth());
                }
                sink.write(left, top + row, width, results);
            }
        }
    }
}
