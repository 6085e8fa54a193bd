package patina.codec.compression;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The compressions of OpenEXR that Patina reads, in the order of their numbers in a file. */
public enum ExrCompression {
    NONE(1),
    RLE(1),
    ZIPS(1),
    ZIP(16),
    PIZ(32),
    PXR24(16);

    private final int rows;

    ExrCompression(int rows) {
        this.rows = rows;
    }

    /** How many rows a block has, in a file without tiles. */
    public int rows() {
        return rows;
    }

    /** What stands for it in a file's header. */
    @SuppressWarnings("EnumOrdinal") // The constants are in the order of their numbers.
    public byte number() {
        return (byte) ordinal();
    }

    public byte[] decode(byte[] packed, ExrBlock block) throws IOException {
        int length = Math.toIntExact(block.bytes());
        // A block that would not shrink is stored as it is.
        if (packed.length >= length) {
            return packed;
        }
        return switch (this) {
            case NONE -> throw new EOFException();
            case RLE -> restoreBytes(expandRuns(packed, length));
            case ZIPS, ZIP -> restoreBytes(Zlib.decode(packed, length));
            case PIZ -> Piz.decode(packed, block);
            case PXR24 -> pxr24(packed, block);
        };
    }

    /** A negative count is followed by so many bytes; any other by one byte, to repeat once more than it says. */
    private static byte[] expandRuns(byte[] packed, int length) {
        ByteBuffer in = ByteBuffer.wrap(packed);
        byte[] out = new byte[length];
        for (int at = 0; at < length; ) {
            int count = in.get();
            if (count < 0) {
                in.get(out, at, -count);
                at -= count;
            } else {
                Arrays.fill(out, at, at + count + 1, in.get());
                at += count + 1;
            }
        }
        return out;
    }

    /** The bytes at even places come before those at odd ones, and each is stored as 128 plus its change. */
    private static byte[] restoreBytes(byte[] changes) {
        byte[] out = new byte[changes.length];
        int half = out.length / 2;
        int value = 128;
        for (int i = 0; i < out.length; i++) {
            value += changes[i] - 128;
            out[i < half ? 2 * i : 2 * (i - half) + 1] = (byte) value;
        }
        return out;
    }

    /** A channel's row holds the changes from sample to sample, all their high bytes first. Floats lack the lowest. */
    private static byte[] pxr24(byte[] packed, ExrBlock block) throws IOException {
        int width = block.width();
        int pixelBytes =
                block.channels().stream().mapToInt(ExrCompression::pxr24Bytes).sum();
        byte[] changes = Zlib.decode(packed, pixelBytes * width * block.height());
        ByteBuffer out = ByteBuffer.allocate((int) block.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        for (int from = 0; from < changes.length; ) {
            for (ExrBlock.Type type : block.channels()) {
                int value = 0;
                for (int x = 0; x < width; x++) {
                    for (int part = 0; part < pxr24Bytes(type); part++) {
                        value += (changes[from + part * width + x] & 255) << (8 * (type.bytes() - 1 - part));
                    }
                    if (type == ExrBlock.Type.HALF) {
                        out.putShort((short) value);
                    } else {
                        out.putInt(value);
                    }
                }
                from += pxr24Bytes(type) * width;
            }
        }
        return out.array();
    }

    private static int pxr24Bytes(ExrBlock.Type type) {
        return type == ExrBlock.Type.FLOAT ? 3 : type.bytes();
    }
}
