package patina.codec.png;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import patina.texture.Channels;
import patina.texture.Texture;
import patina.work.Workers;

/** Writes PNG files, several strips at a time. The bytes do not depend on the number of threads. */
public final class PngWriter {
    /** Takes about a millisecond to encode, and stays in the cache. */
    private static final int STRIP_BYTES = 1 << 18;

    /** Bounds the memory held by strips that wait to be written. */
    private static final int STRIPS_PER_THREAD = 32;

    private static final byte[] ZLIB_HEADER = {0x78, 0x01};

    /** A last deflate block that holds nothing. */
    private static final short FINAL_BLOCK = 0x0300;

    private PngWriter() {}

    /** A whole file. The depth is 8 or 16 bits; dither applies to 8 only. */
    public static byte[] encode(Texture texture, int depth, boolean dither, Workers workers) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 16);
        try {
            write(texture, depth, dither, workers, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** The same bytes as {@link #encode}, without holding them all. Leaves the stream open. */
    public static void write(Texture texture, int depth, boolean dither, Workers workers, OutputStream out)
            throws IOException {
        if (depth != 8 && depth != 16) {
            throw new IllegalArgumentException("the depth must be 8 or 16 bits, not " + depth);
        }
        out.write(ByteBuffer.allocate(8).putLong(Png.SIGNATURE).array());
        chunk(out, "IHDR", header(texture, depth));
        chunk(out, "IDAT", ZLIB_HEADER);
        int checksum = writeStrips(new Scanlines(texture, depth, dither), workers, out);
        chunk(
                out,
                "IDAT",
                ByteBuffer.allocate(6).putShort(FINAL_BLOCK).putInt(checksum).array());
        chunk(out, "IEND", new byte[0]);
    }

    /** Gives the Adler-32 of all that was deflated. */
    private static int writeStrips(Scanlines lines, Workers workers, OutputStream out) throws IOException {
        int height = lines.texture().height();
        int rows = Math.min(height, STRIP_BYTES / lines.filteredBytes());
        int strips = (height + rows - 1) / rows;
        int batch = STRIPS_PER_THREAD * workers.threads();
        int checksum = 1;
        for (int done = 0; done < strips; done += batch) {
            int first = done;
            DeflatedStrip[] ready = new DeflatedStrip[Math.min(batch, strips - first)];
            workers.forEach(ready.length, 1, () -> {
                byte[] filtered = new byte[rows * lines.filteredBytes()];
                ZeroRunDeflater deflater = new ZeroRunDeflater(filtered.length);
                return i -> {
                    int top = (first + i) * rows;
                    int length = lines.filter(top, Math.min(height, top + rows), filtered);
                    ready[i] = DeflatedStrip.of(filtered, length, deflater);
                };
            });
            for (DeflatedStrip strip : ready) {
                chunk(out, "IDAT", strip.bytes());
                checksum = strip.checksumAfter(checksum);
            }
        }
        return checksum;
    }

    private static byte[] header(Texture texture, int depth) {
        Channels channels = texture.channels();
        return ByteBuffer.allocate(13)
                .putInt(texture.width())
                .putInt(texture.height())
                .put((byte) depth)
                .put((byte) ((channels.isColor() ? Png.COLOR : 0) | (channels.hasAlpha() ? Png.ALPHA : 0)))
                .array();
    }

    private static void chunk(OutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        out.write(ByteBuffer.allocate(8).putInt(data.length).put(name).array());
        out.write(data);
        out.write(ByteBuffer.allocate(4).putInt((int) crc.getValue()).array());
    }
}
