package patina.codec.writer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import patina.codec.image.Dither;
import patina.texture.Channels;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.work.Workers;

/** Writes TGA 2.0 files in the form that most programs read: 8 bits a channel, uncompressed, bottom row first. */
public final class TgaWriter {
    private static final int HEADER_BYTES = 18;
    private static final byte TRUE_COLOR = 2;
    private static final byte GREY = 3;
    private static final short EXTENSION_BYTES = 495;
    private static final byte STRAIGHT_ALPHA = 3;
    private static final byte[] SIGNATURE = "TRUEVISION-XFILE.\0".getBytes(StandardCharsets.US_ASCII);

    private TgaWriter() {}

    /** Grey with alpha becomes colour with alpha, since few programs read it. Leaves the stream open. */
    public static void write(Texture texture, boolean dither, Workers workers, OutputStream out) throws IOException {
        List<short[]> planes = planesInFileOrder(texture);
        boolean alpha = texture.channels().hasAlpha();
        int width = texture.width();
        out.write(littleEndian(HEADER_BYTES)
                .put(2, planes.size() == 1 ? GREY : TRUE_COLOR)
                .putShort(12, (short) width)
                .putShort(14, (short) texture.height())
                .put(16, (byte) (8 * planes.size()))
                .put(17, (byte) (alpha ? 8 : 0))
                .array());
        byte[] row = new byte[width * planes.size()];
        for (int y = texture.height() - 1; y >= 0; y--) {
            workers.checkCancelled();
            for (int channel = 0; channel < planes.size(); channel++) {
                short[] plane = planes.get(channel);
                for (int x = 0; x < width; x++) {
                    int sample = plane[y * width + x];
                    row[x * planes.size() + channel] =
                            (byte) (dither ? Dither.toEightBits(sample, x, y) : Samples.toRange(sample, 255));
                }
            }
            out.write(row);
        }
        out.write(littleEndian(EXTENSION_BYTES)
                .putShort(EXTENSION_BYTES)
                .put(EXTENSION_BYTES - 1, alpha ? STRAIGHT_ALPHA : 0)
                .array());
        // The footer: where the extension area starts, and that there is no developer area.
        out.write(littleEndian(8)
                .putInt(HEADER_BYTES + row.length * texture.height())
                .array());
        out.write(SIGNATURE);
    }

    private static List<short[]> planesInFileOrder(Texture texture) {
        Channels channels = texture.channels();
        if (channels.count() == 1) {
            return texture.planes();
        }
        List<short[]> planes =
                new ArrayList<>(List.of(texture.colorPlane(2), texture.colorPlane(1), texture.colorPlane(0)));
        if (channels.hasAlpha()) {
            planes.add(texture.alphaPlane());
        }
        return planes;
    }

    private static ByteBuffer littleEndian(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
