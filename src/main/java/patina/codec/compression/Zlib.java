package patina.codec.compression;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.InflaterInputStream;

/** Deflate, with zlib's header and checksum. */
public final class Zlib {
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
