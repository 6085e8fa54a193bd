package patina.codec.compression;

import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;

/** Decodes PackBits, the run-length coding of TIFF and Photoshop. */
public final class PackBits {
    private PackBits() {}

    /** The first {@code length} bytes. */
    public static byte[] decode(byte[] packed, int length) throws IOException {
        byte[] out = new byte[length];
        try (var in = new DataInputStream(new DecoderStream(new ByteArrayInputStream(packed), new PackBitsDecoder()))) {
            in.readFully(out);
        }
        return out;
    }
}
