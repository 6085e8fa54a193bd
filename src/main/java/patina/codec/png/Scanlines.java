package patina.codec.png;

import patina.codec.image.Dither;
import patina.texture.Samples;
import patina.texture.Texture;

/** Quantises and filters a texture's rows, which gives the bytes that a PNG file compresses. */
record Scanlines(Texture texture, int depth, boolean dither) {
    private static final byte[] EIGHT_BITS = table(255, 0);
    private static final byte[] HIGH_BYTES = table(65535, 8);
    private static final byte[] LOW_BYTES = table(65535, 0);

    /** The length of one row, with the byte that names its filter. */
    int filteredBytes() {
        return 1 + texture.width() * pixelBytes();
    }

    /** Puts rows {@code top} up to {@code bottom} into {@code out}, and gives their length. */
    int filter(int top, int bottom, byte[] out) {
        for (int y = top; y < bottom; y++) {
            out[(y - top) * filteredBytes()] = Png.PAETH;
        }
        for (int lane = 0; lane < pixelBytes(); lane++) {
            filterLane(lane, top, bottom, out);
        }
        return (bottom - top) * filteredBytes();
    }

    private int pixelBytes() {
        return texture.channels().count() * depth / 8;
    }

    /** A lane is the same byte of every pixel. With each neighbour in an array of its own, the JIT vectorises. */
    private void filterLane(int lane, int top, int bottom, byte[] out) {
        int width = texture.width();
        int[] row = new int[width];
        int[] above = new int[width];
        int[] left = new int[width];
        int[] corner = new int[width];
        int[] residuals = new int[width];
        for (int y = Math.max(0, top - 1); y < bottom; y++) {
            quantize(lane, y, row);
            System.arraycopy(row, 0, left, 1, width - 1);
            if (y >= top) {
                subtractPaeth(row, left, above, corner, residuals);
                scatter(residuals, out, (y - top) * filteredBytes() + 1 + lane, pixelBytes());
            }
            System.arraycopy(row, 0, above, 0, width);
            System.arraycopy(left, 0, corner, 0, width);
        }
    }

    private void quantize(int lane, int y, int[] row) {
        short[] plane = texture.plane(lane * 8 / depth);
        int start = y * row.length;
        if (depth == 8 && dither) {
            for (int x = 0; x < row.length; x++) {
                row[x] = Dither.toEightBits(plane[start + x], x, y);
            }
            return;
        }
        byte[] table = depth == 8 ? EIGHT_BITS : lane % 2 == 0 ? HIGH_BYTES : LOW_BYTES;
        for (int x = 0; x < row.length; x++) {
            row[x] = table[plane[start + x] & Samples.ONE] & 255;
        }
    }

    private static void subtractPaeth(int[] row, int[] left, int[] above, int[] corner, int[] residuals) {
        for (int x = 0; x < row.length; x++) {
            residuals[x] = row[x] - Png.paeth(left[x], above[x], corner[x]);
        }
    }

    private static void scatter(int[] residuals, byte[] out, int first, int step) {
        for (int x = 0; x < residuals.length; x++) {
            out[first + x * step] = (byte) residuals[x];
        }
    }

    private static byte[] table(int white, int shift) {
        byte[] table = new byte[Samples.ONE + 1];
        for (int sample = 0; sample < table.length; sample++) {
            table[sample] = (byte) (Samples.toRange(sample, white) >> shift);
        }
        return table;
    }
}
