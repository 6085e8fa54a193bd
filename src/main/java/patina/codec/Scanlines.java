package patina.codec;

import patina.texture.Samples;
import patina.texture.Texture;

/** A texture's rows as a PNG file holds them before they are deflated. */
record Scanlines(Texture texture, int depth, boolean dither) {
    /** Steps of the R2 sequence, in 2^-32: thresholds that neighbouring pixels share out evenly. */
    private static final int DITHER_X = 0xc13fa9a9;

    private static final int DITHER_Y = 0x91e10da5;

    /** Keeps thresholds away from 0 and 1, so that a sample which stands for an 8-bit value keeps it. */
    private static final int DITHER_MARGIN = 256;

    /** The length of one row, with the byte that names its filter. */
    int filteredBytes() {
        return 1 + texture.width() * pixelBytes();
    }

    /** Puts rows {@code top} up to {@code bottom} into {@code out}, and gives their length. */
    int filter(int top, int bottom, byte[] out) {
        // Each row starts with a pixel of zeros, which is what the filter sees left of the picture.
        byte[] above = new byte[(texture.width() + 1) * pixelBytes()];
        byte[] row = new byte[above.length];
        if (top > 0) {
            interleave(top - 1, above);
        }
        for (int y = top; y < bottom; y++) {
            interleave(y, row);
            paeth(row, above, out, (y - top) * filteredBytes());
            byte[] spare = above;
            above = row;
            row = spare;
        }
        return (bottom - top) * filteredBytes();
    }

    private int pixelBytes() {
        return texture.channels().count() * depth / 8;
    }

    private void paeth(byte[] row, byte[] above, byte[] out, int start) {
        int step = pixelBytes();
        out[start] = Png.PAETH;
        for (int i = 0; i < row.length - step; i++) {
            out[start + 1 + i] =
                    (byte) (row[i + step] - Png.paeth(row[i] & 255, above[i + step] & 255, above[i] & 255));
        }
    }

    private void interleave(int y, byte[] row) {
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            int first = pixelBytes() + plane * depth / 8;
            if (depth == 16) {
                sixteenBits(texture.plane(plane), y, row, first);
            } else if (dither) {
                ditheredBits(texture.plane(plane), y, row, first);
            } else {
                eightBits(texture.plane(plane), y, row, first);
            }
        }
    }

    private void sixteenBits(short[] plane, int y, byte[] row, int first) {
        int width = texture.width();
        int step = pixelBytes();
        for (int x = 0, at = first; x < width; x++, at += step) {
            int value = Samples.toRange(plane[y * width + x], 65535);
            row[at] = (byte) (value >> 8);
            row[at + 1] = (byte) value;
        }
    }

    private void eightBits(short[] plane, int y, byte[] row, int first) {
        int width = texture.width();
        int step = pixelBytes();
        for (int x = 0, at = first; x < width; x++, at += step) {
            row[at] = (byte) Samples.toRange(plane[y * width + x], 255);
        }
    }

    private void ditheredBits(short[] plane, int y, byte[] row, int first) {
        int width = texture.width();
        int step = pixelBytes();
        for (int x = 0, at = first; x < width; x++, at += step) {
            int share = (x * DITHER_X + y * DITHER_Y) >>> 16;
            int threshold = DITHER_MARGIN + ((share * (Samples.ONE - 2 * DITHER_MARGIN)) >> 16);
            row[at] = (byte) ((plane[y * width + x] * 255 + threshold) / Samples.ONE);
        }
    }
}
