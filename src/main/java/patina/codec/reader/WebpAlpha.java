package patina.codec.reader;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import javax.imageio.stream.ImageInputStream;
import patina.codec.image.FileBytes;
import patina.texture.Texture;

/** Reads the alpha of a lossy WebP file where it is not compressed. The plug-in makes such a file opaque. */
final class WebpAlpha {
    /** Filters: each value is stored as its difference from the one to the left, above, or a plane through both. */
    private static final int NONE = 0;

    private static final int LEFT = 1;
    private static final int ABOVE = 2;

    /** What an animation's frame holds before its own chunks. */
    private static final int FRAME_HEADER_BYTES = 16;

    private WebpAlpha() {}

    /** Adds the file's uncompressed alpha, if it has any, to the picture that the plug-in decoded. */
    static Texture restore(Texture picture, ImageInputStream in) throws IOException {
        in.setByteOrder(ByteOrder.LITTLE_ENDIAN);
        for (long at = 12; at + 8 < in.length(); ) {
            in.seek(at);
            String chunk = new String(FileBytes.next(in, 4), StandardCharsets.US_ASCII);
            long length = in.readUnsignedInt();
            if (chunk.equals("ALPH")) {
                int method = in.readUnsignedByte();
                boolean compressed = (method & 3) != 0;
                return compressed ? picture : picture.withAlpha(unfiltered(in, method >> 2 & 3, picture));
            } else if (chunk.equals("VP8 ") || chunk.equals("VP8L")) {
                break;
            }
            at += 8 + (chunk.equals("ANMF") ? FRAME_HEADER_BYTES : length + length % 2);
        }
        return picture;
    }

    private static short[] unfiltered(ImageInputStream in, int filter, Texture picture) throws IOException {
        byte[] values = FileBytes.next(in, picture.size().pixels());
        short[] levels = Rasters.levels(8);
        short[] plane = new short[values.length];
        for (int at = 0; at < values.length; at++) {
            if (filter != NONE && at > 0) {
                values[at] += (byte) predicted(values, at, picture.width(), filter);
            }
            plane[at] = levels[values[at] & 255];
        }
        return plane;
    }

    /** The top row and the first column have only one neighbour to go by. */
    private static int predicted(byte[] values, int at, int width, int filter) {
        if (at < width || (filter == LEFT && at % width > 0)) {
            return values[at - 1];
        } else if (at % width == 0 || filter == ABOVE) {
            return values[at - width];
        }
        int slope = (values[at - 1] & 255) + (values[at - width] & 255) - (values[at - width - 1] & 255);
        return Math.max(0, Math.min(slope, 255));
    }
}
