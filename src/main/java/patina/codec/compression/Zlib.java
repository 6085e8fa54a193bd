package patina.codec.compression;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** Decompresses deflate data that has zlib's header and checksum. */
public final class Zlib {
    /** The highest compression ratio that deflate can reach. It bounds the size that a header may claim. */
    public static final int BEST_COMPRESSION = 1032;

    private Zlib() {}

    /** The first {@code length} bytes. */
    public static byte[] decode(byte[] packed, int length) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            byte[] out = in.readNBytes(length);
            if (out.length < length) {
                throw new EOFException();
            }
            return out;
        }
    }
}
