package patina.codec.png;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Packs bits into bytes, lowest bit first. It collects whole ints, because writing a long into a byte array is slow
 * until Java has optimised the caller, and a render on the command line is over by then.
 */
final class BitWriter {
    private final int[] words;
    private int fullWords;

    /** The bits of the word that is not full yet. There are always fewer than 32. */
    private long pending;

    private int pendingBits;

    BitWriter(int maxBytes) {
        words = new int[maxBytes / Integer.BYTES + 1];
    }

    /** Adds a value that fits in {@code bits} bits, which is at most 31. */
    void write(int value, int bits) {
        pending |= (long) value << pendingBits;
        pendingBits += bits;
        words[fullWords] = (int) pending;
        fullWords += pendingBits >>> 5;
        pending >>>= pendingBits & 32;
        pendingBits &= 31;
    }

    void write(HuffmanCode code, int symbol) {
        write(code.codes[symbol], code.lengths[symbol]);
    }

    /** Adds the code of each byte in a range. This is the encoder's hot loop, so it works on local variables. */
    void write(HuffmanCode code, byte[] symbols, int from, int to) {
        int[] codes = code.codes;
        int[] lengths = code.lengths;
        int[] out = words;
        int full = fullWords;
        long buffer = pending;
        int bits = pendingBits;
        int at = from;
        for (; at < to - 1; at += 2) {
            int first = symbols[at] & 255;
            int second = symbols[at + 1] & 255;
            buffer |= (long) (codes[first] | codes[second] << lengths[first]) << bits;
            bits += lengths[first] + lengths[second];
            // Storing the word whether or not it is full avoids a branch that cannot be predicted.
            out[full] = (int) buffer;
            full += bits >>> 5;
            buffer >>>= bits & 32;
            bits &= 31;
        }
        fullWords = full;
        pending = buffer;
        pendingBits = bits;
        if (at < to) {
            write(code, symbols[at] & 255);
        }
    }

    /** Adds zeros up to the next whole byte. */
    void align() {
        write(0, -pendingBits & 7);
    }

    /** Gives the whole bytes that were written, and starts afresh. */
    byte[] take() {
        words[fullWords] = (int) pending;
        ByteBuffer bytes = ByteBuffer.allocate((fullWords + 1) * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(words, 0, fullWords + 1);
        int length = fullWords * Integer.BYTES + pendingBits / Byte.SIZE;
        fullWords = 0;
        pending = 0;
        pendingBits = 0;
        return Arrays.copyOf(bytes.array(), length);
    }
}
