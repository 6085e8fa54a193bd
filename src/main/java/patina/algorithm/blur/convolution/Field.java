package patina.algorithm.blur.convolution;

import patina.texture.Axes;
import patina.work.Workers;

/** The input of a {@link Convolution}: planes of floats that go on beyond their edges. Threads may share one. */
abstract class Field {
    final int width;
    final int height;
    final int planes;
    final Workers workers;

    Field(int width, int height, int planes, Workers workers) {
        this.width = width;
        this.height = height;
        this.planes = planes;
        this.workers = workers;
    }

    /** Whether it repeats along each axis with its own size as the period. */
    Axes<Boolean> wraps() {
        return Axes.both(false);
    }

    /** A row that reads the same as row {@code y}: one choice for all the rows that an edge mode makes alike. */
    int firstLike(int y) {
        return y;
    }

    /** Reads {@code count} values of every plane from (x, y) rightwards, into each row from index {@code to}. */
    abstract void read(int x, int y, int count, float[][] rows, int to);
}
