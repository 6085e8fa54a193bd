package patina.texture;

import patina.simd.Rows;

/** Reads rows of a plane as if it were repeated without end. */
public final class WrappedRows {
    private WrappedRows() {}

    /** Fills {@code row} with as many samples as the context is wide, from (x, y) to the right. */
    public static void read(RenderContext context, short[] plane, int x, int y, float[] row) {
        int width = context.width();
        int start = Math.floorMod(y, context.height()) * width;
        int shift = Math.floorMod(x, width);
        Rows rows = context.workers().rows();
        rows.unpack(plane, start + shift, row, 0, width - shift);
        rows.unpack(plane, start, row, width - shift, shift);
    }

    /** The same samples as {@link #read}, as they are stored. */
    public static void copy(RenderContext context, short[] plane, int x, int y, short[] row) {
        int width = context.width();
        int start = Math.floorMod(y, context.height()) * width;
        int shift = Math.floorMod(x, width);
        System.arraycopy(plane, start + shift, row, 0, width - shift);
        System.arraycopy(plane, start, row, width - shift, shift);
    }

    /** Copies a row so that {@code to[x]} is {@code from[start + (x + shift) mod width]}. */
    public static void rotate(float[] from, int start, int shift, float[] to) {
        int cut = Math.floorMod(shift, to.length);
        System.arraycopy(from, start + cut, to, 0, to.length - cut);
        System.arraycopy(from, start, to, to.length - cut, cut);
    }

    /** Copies a row into one that has a wrapped pixel more at either end. */
    public static void pad(float[] row, float[] padded) {
        System.arraycopy(row, 0, padded, 1, row.length);
        padded[0] = row[row.length - 1];
        padded[row.length + 1] = row[0];
    }
}
