package patina.codec.png;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;

/** Walks through a PNG file's chunks and checks them. As a stream, it is the data of consecutive IDAT chunks. */
final class PngChunks extends InputStream {
    private final DataInputStream in;
    private final CRC32 crc = new CRC32();
    private String type = "";
    private int left;

    /** The stream is at the start of the file. */
    PngChunks(InputStream file) throws IOException {
        in = new DataInputStream(file);
        in.skipNBytes(Long.BYTES);
        open();
    }

    String type() {
        return type;
    }

    /** All of this chunk, which may be at most {@code most} bytes long. */
    byte[] data(int most) throws IOException {
        if (left > most) {
            throw new IOException("its " + type + " chunk is too long");
        }
        byte[] data = new byte[left];
        take(data, 0, left);
        return data;
    }

    /** Leaves what remains of this chunk and enters the next. */
    void next() throws IOException {
        byte[] rest = new byte[Math.min(left, 1 << 13)];
        while (left > 0) {
            take(rest, 0, Math.min(left, rest.length));
        }
        // A lower-case first letter marks a chunk that a reader may ignore; of those, only tRNS changes pixels.
        boolean needed = Character.isUpperCase(type.charAt(0)) || type.equals("tRNS");
        if (in.readInt() != (int) crc.getValue() && needed) {
            throw new IOException("the checksum of its " + type + " chunk is wrong");
        }
        open();
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
        while (left == 0 && type.equals("IDAT")) {
            next();
        }
        if (!type.equals("IDAT")) {
            return -1;
        }
        int count = Math.min(most, left);
        take(into, from, count);
        return count;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 255;
    }

    private void open() throws IOException {
        left = in.readInt();
        byte[] name = new byte[4];
        in.readFully(name);
        type = new String(name, StandardCharsets.US_ASCII);
        if (left < 0 || !type.chars().allMatch(Character::isLetter)) {
            throw new IOException("a chunk has no valid name or length");
        }
        crc.reset();
        crc.update(name);
    }

    private void take(byte[] into, int from, int count) throws IOException {
        in.readFully(into, from, count);
        crc.update(into, from, count);
        left -= count;
    }
}
