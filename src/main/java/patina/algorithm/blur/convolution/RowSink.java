package patina.algorithm.blur.convolution;

/** Receives the rows that a {@link Convolution} computes. Each thread needs its own. */
@FunctionalInterface
interface RowSink {
    /** Takes the first {@code count} floats of each plane's row, from (x, y) rightwards, and may overwrite them. */
    void write(int x, int y, int count, float[][] rows);
}
