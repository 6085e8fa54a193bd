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

    /** A prime, so that the probes fall on every channel and column. */
    private static final int PROBE_STEP = 251;

    private static final int PROBE_BYTES = 12;

    /** More than {@code length} bytes can ever deflate to. */
    static int bound(int length) {
        return length + length / 4 + 64;
    }

    /** The scratch array holds {@link #bound} bytes. */
    static DeflatedStrip of(byte[] raw, int length, byte[] scratch) {
        Adler32 adler = new Adler32();
        adler.update(raw, 0, length);
        Deflater deflater = new Deflater(SEARCH_LEVEL, true);
        try {
            deflater.setStrategy(hasRuns(raw, length) ? Deflater.FILTERED : Deflater.HUFFMAN_ONLY);
            // The first call only applies the strategy.
            int size = deflater.deflate(scratch);
            deflater.setInput(raw, 0, length);
            size += deflater.deflate(scratch, size, scratch.length - size, Deflater.SYNC_FLUSH);
            return new DeflatedStrip(Arrays.copyOf(scratch, size), length, adler.getValue());
        } finally {
            deflater.end();
        }
    }

    /** The Adler-32 of the stream with this strip, from that of the stream before it. */
    int checksumAfter(int before) {
        long sumBefore = (before & 0xffffL) + ADLER_MODULUS - 1;
        long sum = (sumBefore + (adler & 0xffff)) % ADLER_MODULUS;
        long sumOfSums = ((before >>> 16) + (adler >>> 16) + rawLength * sumBefore) % ADLER_MODULUS;
        return (int) (sumOfSums << 16 | sum);
    }

    /**
     * Whether a quarter of the strip is perfectly predicted. In anything noisier, a search for repeats takes several
     * times as long as Huffman codes alone and saves next to nothing.
     */
    private static boolean hasRuns(byte[] raw, int length) {
        int runs = 0;
        for (int at = 0; at + PROBE_BYTES <= length; at += PROBE_STEP) {
            int bits = 0;
            for (int i = 0; i < PROBE_BYTES; i++) {
                bits |= raw[at + i];
            }
            runs += bits == 0 ? 1 : 0;
        }
        return 4 * runs >= length / PROBE_STEP;
    }
}
