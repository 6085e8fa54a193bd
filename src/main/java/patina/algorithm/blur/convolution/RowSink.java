package patina.algorithm.blur.convolution;

/** Takes the results of one thread. */
@FunctionalInterface
interface RowSink {
    /** Takes the first {@code count} floats of each plane's row, from (x, y) rightwards, and may overwrite them. */
    void write(int x, int y, int count, float[][] rows);
}
