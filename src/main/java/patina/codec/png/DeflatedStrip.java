package patina.codec.png;

import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * A compressed strip of a PNG's rows. It ends on a byte boundary and refers to no earlier data, so strips can be
 * compressed in parallel and then joined.
 *
 * @param adler the Adler-32 of the strip's {@code rawLength} bytes before compression
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record DeflatedStrip(byte[] bytes, int rawLength, long adler) {
    private static final int ADLER_MODULUS = 65521;
    private static final int SEARCH_LEVEL = 4;

    /** A strip that has shrunk this many times is not worth a search. */
    private static final int SMALL_ENOUGH = 64;

    static DeflatedStrip of(byte[] raw, int length, ZeroRunDeflater deflater) {
        Adler32 adler = new Adler32();
        adler.update(raw, 0, length);
        byte[] bytes = deflater.deflate(raw, length);
        // What lies between long runs is often a repeated shape or slope. In anything noisier, a search for repeats
        // takes many times as long and saves next to nothing.
        if (deflater.matchedBytes() > length / 2 && bytes.length > length / SMALL_ENOUGH) {
            bytes = searchForRepeats(raw, length, bytes);
        }
        return new DeflatedStrip(bytes, length, adler.getValue());
    }

    /** Gives zlib's result if it is shorter than {@code best}, and otherwise {@code best}. */
    private static byte[] searchForRepeats(byte[] raw, int length, byte[] best) {
        byte[] out = new byte[best.length];
        Deflater zlib = new Deflater(SEARCH_LEVEL, true);
        try {
            zlib.setStrategy(Deflater.FILTERED);
            // The first call only applies the strategy.
            int size = zlib.deflate(out);
            zlib.setInput(raw, 0, length);
            size += zlib.deflate(out, size, out.length - size, Deflater.SYNC_FLUSH);
            return size < out.length ? Arrays.copyOf(out, size) : best;
        } finally {
            zlib.end();
        }
    }

    /** The Adler-32 of the stream with this strip, from that of the stream before it. */
    int checksumAfter(int before) {
        long sumBefore = (before & 0xffffL) + ADLER_MODULUS - 1;
        long sum = (sumBefore + (adler & 0xffff)) % ADLER_MODULUS;
        long sumOfSums = ((before >>> 16) + (adler >>> 16) + rawLength * sumBefore) % ADLER_MODULUS;
        return (int) (sumOfSums << 16 | sum);
    }
}
