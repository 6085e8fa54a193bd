package patina.algorithm.noise;

import java.util.Arrays;
import patina.math.Hash;
import patina.simd.Taps;
import patina.texture.RenderContext;
import patina.work.Workers;

/**
 * One layer of tiling noise: a cubic B-spline through a lattice of random numbers. That spline is nearly a Gaussian,
 * which is round, so the lattice does not show. It is also separable: lattice rows are widened to pixel rows once and
 * kept, and a pixel costs four multiplications.
 */
public final class NoiseOctave {
    public enum Basis {
        /** The divergence of random vectors, which has no detail much larger than a cell. */
        GRADIENT,
        /** Independent random values. */
        VALUE
    }

    private static final int TAPS = 4;

    /** These give each basis a standard deviation of 1. */
    private static final float VALUE_GAIN = 3.613f;

    private static final float GRADIENT_GAIN = 2.571f;

    private final Basis basis;
    private final int columns;
    private final int rows;
    private final int seed;
    private final double rowsPerPixel;
    private final double firstRow;
    private final int width;
    private final Workers workers;
    private final int[] columnKeys;
    private final int[] firstColumns;
    private final float[][] columnWeights;

    /** The lattice has {@code columns} by {@code rows} points, and is shifted at random. */
    public NoiseOctave(Basis basis, int columns, int rows, int seed, RenderContext context) {
        this.basis = basis;
        this.columns = columns;
        this.rows = rows;
        this.seed = seed;
        width = context.width();
        workers = context.workers();
        rowsPerPixel = (double) rows / context.height();
        firstRow = rowsPerPixel / 2 + Hash.unit(Hash.of(seed, -1));
        columnKeys = new int[columns];
        Arrays.setAll(columnKeys, column -> column * 0x9e3779b9);
        firstColumns = new int[width + Taps.WIDEST];
        columnWeights = new float[TAPS][firstColumns.length];
        float[] weights = new float[TAPS];
        double shift = Hash.unit(Hash.of(seed, -2));
        for (int x = 0; x < firstColumns.length; x++) {
            double at = (x + 0.5) * columns / width + shift;
            firstColumns[x] = (int) at;
            splineWeights((float) (at - (int) at), weights);
            for (int tap = 0; tap < TAPS; tap++) {
                columnWeights[tap][x] = weights[tap];
            }
        }
    }

    private static void splineWeights(float t, float[] weights) {
        float u = 1 - t;
        weights[0] = u * u * u / 6;
        weights[1] = 2f / 3 - t * t * (1 - t / 2);
        weights[2] = 2f / 3 - u * u * (1 - u / 2);
        weights[3] = t * t * t / 6;
    }

    /** Keeps the four widened lattice rows around the last row of pixels. Each thread needs its own. */
    public final class Window {
        private final float[][] widened = new float[TAPS][firstColumns.length];
        private final int[] held = {-1, -1, -1, -1};
        private final float[] lattice = new float[columns + TAPS + Taps.WIDEST];
        private final int[] levels = new int[columns];
        private final int[] others = new int[columns];
        private final float[][] around = new float[TAPS][];
        private final float[] weights = new float[TAPS];
        private final float[] spare = new float[width];

        /** Adds a row of the noise, with a mean of 0 and the given standard deviation. */
        public void add(int y, float deviation, float[] sum) {
            double at = firstRow + y * rowsPerPixel;
            int top = (int) at;
            splineWeights((float) (at - top), weights);
            for (int tap = 0; tap < TAPS; tap++) {
                around[tap] = widened(top + tap);
            }
            workers.rows().taps().addFour(around, weights, deviation, spare, sum, 0);
        }

        private float[] widened(int latticeRow) {
            int slot = latticeRow % TAPS;
            if (held[slot] != latticeRow) {
                held[slot] = latticeRow;
                fillLattice(latticeRow % rows);
                workers.rows().taps().cubic(lattice, firstColumns, columnWeights, widened[slot], width);
            }
            return widened[slot];
        }

        private void fillLattice(int latticeRow) {
            hash(latticeRow, levels);
            if (basis == Basis.VALUE) {
                keepHighBits(levels);
                workers.rows().boxes().restore(levels, VALUE_GAIN / (1 << 23), lattice, 0, columns);
            } else {
                // The low and the high half of a point's hash are its vector's x and y.
                others[0] = levels[columns - 1];
                System.arraycopy(levels, 0, others, 1, columns - 1);
                subtractLeft(levels, others);
                hash((latticeRow + 1) % rows, others);
                addBelow(levels, others);
                workers.rows().boxes().restore(levels, GRADIENT_GAIN / (1 << 15), lattice, 0, columns);
            }
            for (int i = columns; i < columns + TAPS; i++) {
                lattice[i] = lattice[i - columns];
            }
        }

        /** The 24 that a float can hold. */
        private static void keepHighBits(int[] hashes) {
            for (int i = 0; i < hashes.length; i++) {
                hashes[i] >>= 8;
            }
        }

        /** Turns each hash into all of its divergence but the y of the vector below. */
        private static void subtractLeft(int[] hashes, int[] left) {
            for (int i = 0; i < hashes.length; i++) {
                hashes[i] = (hashes[i] << 16 >> 16) - (left[i] << 16 >> 16) - (hashes[i] >> 16);
            }
        }

        private static void addBelow(int[] divergences, int[] below) {
            for (int i = 0; i < divergences.length; i++) {
                divergences[i] += below[i] >> 16;
            }
        }

        private void hash(int latticeRow, int[] hashes) {
            Hash.mix(Hash.of(seed, latticeRow), columnKeys, hashes);
        }
    }
}
