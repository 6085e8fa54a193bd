package patina.codec.compression;

import java.io.EOFException;
import java.io.IOException;

/** Decodes the Lempel-Ziv-Welch coding of TIFF 6.0. */
public final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_STRING = 258;
    private static final int WIDEST_CODE = 12;

    private Lzw() {}

    /** The first {@code length} bytes. */
    public static byte[] decode(byte[] packed, int length) throws IOException {
        BitReader bits = new BitReader(packed, 0);
        byte[] out = new byte[length];
        // Each string is a stretch of the output: what one code gave, and the byte after that.
        int[] starts = new int[1 << WIDEST_CODE];
        int[] lengths = new int[starts.length];
        int strings = FIRST_STRING;
        int at = 0;
        while (at < length) {
            int code = bits.read(Math.min(WIDEST_CODE, Integer.SIZE - Integer.numberOfLeadingZeros(strings)));
            if (code == CLEAR) {
                strings = FIRST_STRING;
                continue;
            } else if (code == END) {
                throw new EOFException();
            } else if (code >= strings) {
                throw new IOException("its LZW data has an unknown code");
            }
            int start = at;
            if (code < CLEAR) {
                out[at++] = (byte) code;
            } else {
                // Byte by byte, because the newest string ends in the first byte written here.
                for (int i = 0; i < lengths[code] && at < length; i++) {
                    out[at++] = out[starts[code] + i];
                }
            }
            if (strings < starts.length) {
                starts[strings] = start;
                lengths[strings++] = at - start + 1;
            }
        }
        return out;
    }
}
