package patina.algorithm.noise;

import patina.math.Hash;
import patina.texture.Edge;

/**
 * The points of a Voronoi pattern: one in each square of a grid that repeats without end. Lengths are in squares.
 *
 * @param jitter how far a point may stray from its square's centre: 1 is anywhere in the square
 * @param stagger how far every other row is shifted
 */
public record CellSites(int columns, int rows, float jitter, float stagger, int seed) {
    /** The same number for a square and all its repeats, below {@code columns * rows}. */
    public int index(int column, int row) {
        return Edge.wrap(row, rows) * columns + Edge.wrap(column, columns);
    }

    /** A point's distance from its square's left side. */
    public float x(int index) {
        return 0.5f + jitter / 2 * Hash.signed(Hash.of(seed, index, 0)) + stagger * (index / columns % 2 - 0.5f);
    }

    /** A point's distance from its square's top. */
    public float y(int index) {
        return 0.5f + jitter / 2 * Hash.signed(Hash.of(seed, index, 1));
    }

    /** One of a square's independent random numbers in 0..1. */
    public float random(int index, int which) {
        return Hash.unit(Hash.of(seed, index, 2 + which));
    }
}
