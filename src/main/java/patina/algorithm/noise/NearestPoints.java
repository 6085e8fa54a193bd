package patina.algorithm.noise;

import static patina.simd.Elementwise.NUMBER_BITS;

import java.util.Arrays;
import patina.math.Hash;
import patina.math.RowMath;
import patina.simd.Elementwise.StrayPoint;
import patina.texture.Axes;
import patina.work.Workers;

/**
 * Finds the nearest two points of a jittered grid for a whole row of places, among the three by three squares around
 * each. Lengths are in squares, from the corner of the place's own. Each thread needs its own.
 */
final class NearestPoints {
    private static final int SPAN = 3;

    /** Points keep off the sides of their squares, so that the search seldom misses one of the nearest two. */
    private static final float JITTER = 0.9f;

    private static final StrayPoint[] POINTS = new StrayPoint[SPAN * SPAN];

    static {
        Arrays.setAll(POINTS, number -> {
            int row = number / SPAN;
            return new StrayPoint(number, number % SPAN - 0.5f, row - 0.5f, JITTER / 2);
        });
    }

    private final Axes<Integer> grid;
    private final int seed;
    private final Workers workers;
    private final float[] xs;
    private final float[] ys;
    private final int[] squares;
    private final int[][] columnKeys;
    private final int[] rowSeeds;
    private final int[][] hashes;

    /** The nearest point and the next. See {@link patina.simd.Elementwise#keepNearestTwo}. */
    private final int[][] keys;

    NearestPoints(Axes<Integer> grid, int seed, int width, Workers workers) {
        this.grid = grid;
        this.seed = seed;
        this.workers = workers;
        xs = new float[width];
        ys = new float[width];
        squares = new int[width];
        columnKeys = new int[SPAN][width];
        rowSeeds = new int[width];
        hashes = new int[POINTS.length][width];
        keys = new int[2][width];
    }

    /** The places are in tiles. A point's hash is {@code Hash.of(seed, column, row)}, computed in parts. */
    void search(float[] us, float[] vs) {
        // The shifts keep the squares of different octaves out of line.
        locate(us, grid.x(), Hash.unit(Hash.of(seed, -1)), xs);
        for (int column = 0; column < SPAN; column++) {
            wrap(squares, column - 1, grid.x(), columnKeys[column]);
            Hash.mixIndices(columnKeys[column]);
        }
        locate(vs, grid.y(), Hash.unit(Hash.of(seed, -2)), ys);
        Arrays.fill(keys[0], Integer.MAX_VALUE);
        Arrays.fill(keys[1], Integer.MAX_VALUE);
        for (int row = 0; row < SPAN; row++) {
            wrap(squares, row - 1, grid.y(), rowSeeds);
            Hash.mixIndices(rowSeeds);
            Hash.mix(seed, rowSeeds, rowSeeds);
            for (int column = 0; column < SPAN; column++) {
                int number = SPAN * row + column;
                Hash.mix(rowSeeds, columnKeys[column], hashes[number]);
                workers.rows()
                        .elementwise()
                        .keepNearestTwo(POINTS[number], hashes[number], xs, ys, keys[0], keys[1], 0);
            }
        }
    }

    float placeX(int place) {
        return xs[place];
    }

    float placeY(int place) {
        return ys[place];
    }

    /** Here and below, the rank is 0 for the nearest point and 1 for the next. */
    float squaredDistance(int rank, int place) {
        return Float.intBitsToFloat(keys[rank][place]);
    }

    int hash(int rank, int place) {
        return hashes[keys[rank][place] & NUMBER_BITS][place];
    }

    float pointX(int rank, int place) {
        return POINTS[keys[rank][place] & NUMBER_BITS].x(hash(rank, place));
    }

    float pointY(int rank, int place) {
        return POINTS[keys[rank][place] & NUMBER_BITS].y(hash(rank, place));
    }

    private void locate(float[] tiles, int count, float shift, float[] within) {
        RowMath.scale(within, tiles, count, shift);
        workers.rows().mixes().locate(within, count, squares, within, within.length);
        wrap(squares, 0, count, squares);
    }

    /** For squares that are at most one period out. */
    private static void wrap(int[] squares, int step, int period, int[] wrapped) {
        for (int i = 0; i < wrapped.length; i++) {
            int at = squares[i] + step;
            wrapped[i] = at + ((at >> 31) & period) - (((period - 1 - at) >> 31) & period);
        }
    }
}
