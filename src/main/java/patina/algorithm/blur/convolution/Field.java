package patina.algorithm.blur.convolution;

import patina.texture.Axes;
import patina.work.Workers;

/** Planes of floats that go on beyond their edges. Any number of threads may read at once. */
interface Field {
    int width();

    int height();

    int planes();

    Workers workers();

    /** Whether it repeats along each axis with its own size as the period. */
    Axes<Boolean> wraps();

    /** A row that reads the same as row {@code y}: one choice for all the rows that an edge mode makes alike. */
    int firstLike(int y);

    /** Reads {@code count} values of every plane from (x, y) rightwards, into each row from index {@code to}. */
    void read(int x, int y, int count, float[][] rows, int to);
}
