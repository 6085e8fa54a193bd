package patina.codec.compression;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The Huffman code inside PIZ. Only its lengths are stored: the longest codes are numbered first, from zero. */
final class PizHuffman {
    private static final int LONGEST_CODE = 58;

    /** The lowest and highest symbol, then three numbers that decoding does not need. */
    private static final int HEADER_BYTES = 5 * Integer.BYTES;

    /** In the table, a length above the longest stands for 2 to 5 unused symbols, and this one for 6 or more. */
    private static final int LONG_GAP = 63;

    /** Codes of up to this many bits are decoded by one look-up. */
    private static final int TABLE_BITS = 12;

    /** By length: how many codes there are, the first of them, and where in {@link #symbols} it is. */
    private final int[] counts = new int[LONGEST_CODE + 1];

    private final long[] firstCodes = new long[LONGEST_CODE + 1];
    private final int[] firstIndices = new int[LONGEST_CODE + 1];
    private final int[] symbols;

    /** By the next bits: the symbol times 256 plus its code's length, or 0 if that is longer. */
    private final int[] table = new int[1 << TABLE_BITS];

    private PizHuffman(byte[] lengths) {
        for (byte length : lengths) {
            counts[length]++;
        }
        for (int length = LONGEST_CODE; length > 1; length--) {
            firstCodes[length - 1] = (firstCodes[length] + counts[length]) >> 1;
            firstIndices[length - 1] = firstIndices[length] + counts[length];
        }
        symbols = new int[lengths.length - counts[0]];
        int[] taken = new int[LONGEST_CODE + 1];
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                int rank = taken[length]++;
                symbols[firstIndices[length] + rank] = symbol;
                if (length <= TABLE_BITS) {
                    int code = (int) firstCodes[length] + rank;
                    int spare = TABLE_BITS - length;
                    Arrays.fill(table, code << spare, (code + 1) << spare, symbol << 8 | length);
                }
            }
        }
    }

    static char[] decode(byte[] packed, int from, int count) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).position(from);
        int lowest = in.getInt();
        // The highest symbol is no word: it repeats the last one, as often as the next eight bits say.
        int repeat = in.getInt();
        if (lowest < 0 || repeat < lowest || repeat > 1 << 16) {
            throw new IOException("its PIZ data has no valid table");
        }
        BitReader bits = new BitReader(packed, from + HEADER_BYTES);
        PizHuffman code = new PizHuffman(lengths(bits, lowest, repeat));
        bits.skipToNextByte();
        char[] words = new char[count];
        for (int at = 0; at < count; ) {
            int symbol = code.next(bits);
            if (symbol == repeat) {
                int end = at + bits.read(8);
                Arrays.fill(words, at, end, words[at - 1]);
                at = end;
            } else {
                words[at++] = (char) symbol;
            }
        }
        return words;
    }

    private static byte[] lengths(BitReader bits, int lowest, int highest) throws IOException {
        byte[] lengths = new byte[highest + 1];
        for (int symbol = lowest; symbol <= highest; ) {
            int length = bits.read(6);
            if (length <= LONGEST_CODE) {
                lengths[symbol++] = (byte) length;
            } else {
                symbol += length - LONGEST_CODE + 1 + (length == LONG_GAP ? bits.read(8) : 0);
            }
        }
        return lengths;
    }

    private int next(BitReader bits) throws IOException {
        int entry = table[bits.peek(TABLE_BITS)];
        if (entry != 0) {
            bits.skip(entry & 255);
            return entry >> 8;
        }
        long code = bits.read(TABLE_BITS);
        for (int length = TABLE_BITS + 1; length <= LONGEST_CODE; length++) {
            code = code << 1 | bits.read(1);
            long rank = code - firstCodes[length];
            if (rank >= 0 && rank < counts[length]) {
                return symbols[firstIndices[length] + (int) rank];
            }
        }
        throw new IOException("its PIZ data has an unknown code");
    }
}
