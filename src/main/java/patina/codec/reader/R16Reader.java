package patina.codec.reader;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import patina.codec.image.UnsupportedImageException;
import patina.texture.Samples;
import patina.texture.Size;
import patina.texture.Texture;

/** Reads a terrain tool's raw heights: a square of little-endian 16-bit greys, top row first, with no header. */
public final class R16Reader {
    private R16Reader() {}

    public static Texture read(InputStream file, long fileBytes) throws IOException {
        int side = (int) Math.round(Math.sqrt(fileBytes / 2.0));
        if (2L * side * side != fileBytes) {
            throw new UnsupportedImageException(
                    "an .r16 file must be a square of 16-bit heights, and " + fileBytes + " bytes do not make one");
        }
        Size size = UnsupportedImageException.checkedSize(side, side);
        DataInputStream in = new DataInputStream(file);
        short[] plane = new short[size.pixels()];
        byte[] row = new byte[2 * side];
        for (int y = 0; y < side; y++) {
            in.readFully(row);
            for (int x = 0; x < side; x++) {
                plane[y * side + x] = Samples.fromRange((row[2 * x] & 255) | (row[2 * x + 1] & 255) << 8, 65535);
            }
        }
        return Texture.of(size, plane);
    }
}
