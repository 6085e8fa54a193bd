package patina.algorithm.noise;

import java.util.stream.IntStream;
import patina.math.Hash;
import patina.texture.RenderContext;
import patina.texture.Size;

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
    private final int[] columnKeys;
    private final int[] firstColumns;
    private final float[] columnWeights;

    /** The lattice has {@code columns} by {@code rows} points, and is shifted at random. */
    public NoiseOctave(Basis basis, int columns, int rows, int seed, Size size) {
        this.basis = basis;
        this.columns = columns;
        this.rows = rows;
        this.seed = seed;
        rowsPerPixel = (double) rows / size.height();
        firstRow = rowsPerPixel / 2 + Hash.unit(Hash.of(seed, -1));
        columnKeys =
                IntStream.range(0, columns).map(column -> column * 0x9e3779b9).toArray();
        firstColumns = new int[size.width()];
        columnWeights = new float[TAPS * size.width()];
        double shift = Hash.unit(Hash.of(seed, -2));
        for (int x = 0; x < size.width(); x++) {
            double at = (x + 0.5) * columns / size.width() + shift;
            firstColumns[x] = (int) at;
            splineWeights((float) (at - (int) at), columnWeights, TAPS * x);
        }
    }

    /** Paints rows with a mean of 0 and a standard deviation of 1. Each thread needs its own. */
    public RenderContext.GreyPainter painter() {
        return new Window();
    }

    private static void splineWeights(float t, float[] weights, int at) {
        float u = 1 - t;
        weights[at] = u * u * u / 6;
        weights[at + 1] = 2f / 3 - t * t * (1 - t / 2);
        weights[at + 2] = 2f / 3 - u * u * (1 - u / 2);
        weights[at + 3] = t * t * t / 6;
    }

    /** The four widened lattice rows around the last row painted. */
    private final class Window implements RenderContext.GreyPainter {
        private final float[][] widened = new float[TAPS][firstColumns.length];
        private final int[] held = {-1, -1, -1, -1};
        private final float[] lattice = new float[columns + TAPS];
        private final int[] here = new int[columns];
        private final int[] below = new int[columns];
        private final float[] weights = new float[TAPS];

        @Override
        public void paint(int y, float[] row) {
            double at = firstRow + y * rowsPerPixel;
            int top = (int) at;
            splineWeights((float) (at - top), weights, 0);
            mix(widened(top), weights[0], widened(top + 1), weights[1], row);
            addMix(widened(top + 2), weights[2], widened(top + 3), weights[3], row);
        }

        // Two loops, because the JIT does not vectorise one with this many arrays.
        private static void mix(float[] a, float shareA, float[] b, float shareB, float[] row) {
            for (int x = 0; x < row.length; x++) {
                row[x] = a[x] * shareA + b[x] * shareB;
            }
        }

        private static void addMix(float[] a, float shareA, float[] b, float shareB, float[] row) {
            for (int x = 0; x < row.length; x++) {
                row[x] += a[x] * shareA + b[x] * shareB;
            }
        }

        private float[] widened(int latticeRow) {
            int slot = latticeRow % TAPS;
            if (held[slot] != latticeRow) {
                held[slot] = latticeRow;
                fillLattice(latticeRow % rows);
                widen(widened[slot]);
            }
            return widened[slot];
        }

        private void fillLattice(int latticeRow) {
            hash(latticeRow, here);
            if (basis == Basis.VALUE) {
                for (int i = 0; i < columns; i++) {
                    lattice[i] = Hash.signed(here[i]) * VALUE_GAIN;
                }
            } else {
                // The low and the high half of a point's hash are its vector's x and y.
                hash((latticeRow + 1) % rows, below);
                int left = here[columns - 1];
                for (int i = 0; i < columns; i++) {
                    int divergence = (short) here[i] - (short) left + (below[i] >> 16) - (here[i] >> 16);
                    lattice[i] = divergence * (GRADIENT_GAIN / 32768);
                    left = here[i];
                }
            }
            for (int i = columns; i < lattice.length; i++) {
                lattice[i] = lattice[i - columns];
            }
        }

        private void hash(int latticeRow, int[] hashes) {
            int rowSeed = Hash.of(seed, latticeRow);
            for (int i = 0; i < hashes.length; i++) {
                hashes[i] = Hash.mix(rowSeed + columnKeys[i]);
            }
        }

        private void widen(float[] row) {
            for (int x = 0; x < row.length; x++) {
                int i = firstColumns[x];
                int w = TAPS * x;
                row[x] = lattice[i] * columnWeights[w]
                        + lattice[i + 1] * columnWeights[w + 1]
                        + lattice[i + 2] * columnWeights[w + 2]
                        + lattice[i + 3] * columnWeights[w + 3];
            }
        }
    }
}
