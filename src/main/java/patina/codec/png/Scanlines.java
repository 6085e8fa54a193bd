package patina.codec.png;

import patina.codec.image.Dither;
import patina.texture.Samples;
import patina.texture.Texture;

/** Quantises and filters a texture's rows, which gives the bytes that a PNG file compresses. */
record Scanlines(Texture texture, int depth, boolean dither) {
    private static final byte[] EIGHT_BITS = table(255, 0);
    private static final byte[] HIGH_BYTES = table(65535, 8);
    private static final byte[] LOW_BYTES = table(65535, 0);
    private static final int PAETH_ENTRIES = 1 << 18;

    /**
     * Paeth's prediction less the corner, which depends only on how the other two neighbours differ from the corner.
     * Looking it up is several times as fast as computing it.
     */
    private static final byte[] PAETH_OFFSETS = paethOffsets();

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

    /** A lane is the same byte of every pixel. */
    private void filterLane(int lane, int top, int bottom, byte[] out) {
        int[] row = new int[texture.width()];
        int[] above = new int[texture.width()];
        if (top > 0) {
            quantize(lane, top - 1, above);
        }
        for (int y = top; y < bottom; y++) {
            quantize(lane, y, row);
            subtractPaeth(row, above, out, (y - top) * filteredBytes() + 1 + lane, pixelBytes());
            int[] spare = above;
            above = row;
            row = spare;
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

    private static void subtractPaeth(int[] row, int[] above, byte[] out, int first, int step) {
        int left = 0;
        int corner = 0;
        int at = first;
        for (int x = 0; x < row.length; x++) {
            int value = row[x];
            int up = above[x];
            out[at] = (byte) (value - corner - PAETH_OFFSETS[paethIndex(left - corner, up - corner)]);
            at += step;
            left = value;
            corner = up;
        }
    }

    /** From two differences of -255 to 255. */
    private static int paethIndex(int left, int above) {
        return ((left << 9) + above) & (PAETH_ENTRIES - 1);
    }

    private static byte[] paethOffsets() {
        byte[] offsets = new byte[PAETH_ENTRIES];
        for (int left = -255; left <= 255; left++) {
            fillPaethOffsets(left, offsets);
        }
        return offsets;
    }

    private static void fillPaethOffsets(int left, byte[] offsets) {
        for (int above = -255; above <= 255; above++) {
            offsets[paethIndex(left, above)] = (byte) Png.paeth(left, above, 0);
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
