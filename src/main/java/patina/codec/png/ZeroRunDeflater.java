package patina.codec.png;

import java.util.Arrays;

/**
 * A deflate encoder (RFC 1951) for filtered rows, several times as fast as zlib. The only repeats that it looks for are
 * runs of zeros, and it fits its Huffman code to a sample of the other bytes. One thread uses it for many strips.
 */
final class ZeroRunDeflater {
    private static final int END_OF_BLOCK = 256;
    private static final int SYMBOLS = 286;
    private static final int MAX_CODE_BITS = 15;
    private static final int MIN_MATCH = 3;
    private static final int MAX_MATCH = 258;

    /** The order in which a block's header lists the code that its code lengths are written in. */
    private static final int[] HEADER_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private static final int MAX_HEADER_CODE_BITS = 7;
    private static final int MAX_HEADER_BYTES = 512;

    /** A run is found when it covers one aligned group of this many bytes. Shorter ones save next to nothing. */
    private static final int GROUP = 8;

    /** Shares no factor with any pixel's size, so that the sample falls on every channel. */
    private static final int SAMPLE_STEP = 7;

    /** Loops over a strip go in pieces, since Java optimises a method sooner if it is called often. */
    private static final int PIECE = 2048;

    private static final byte[] ZEROS = new byte[MAX_MATCH];

    private final BitWriter out;

    /** Where each match starts and ends. A match repeats the zero before it. */
    private final int[] starts;

    private final int[] ends;
    private int matches;

    /** For strips of up to {@code maxLength} bytes. */
    ZeroRunDeflater(int maxLength) {
        out = new BitWriter(2 * maxLength + MAX_HEADER_BYTES);
        starts = new int[maxLength / GROUP];
        ends = new int[starts.length];
    }

    /** Blocks that end on a byte boundary, refer to nothing before them, and are not the stream's last. */
    byte[] deflate(byte[] raw, int length) {
        findMatches(raw, length);
        HuffmanCode code = new HuffmanCode(countSymbols(raw, length), MAX_CODE_BITS);
        writeHeader(code);
        int at = 0;
        for (int match = 0; match < matches; match++) {
            writeLiterals(code, raw, at, starts[match]);
            writeMatch(code, ends[match] - starts[match]);
            at = ends[match];
        }
        writeLiterals(code, raw, at, length);
        out.write(code, END_OF_BLOCK);
        // An empty stored block is the way to reach a byte boundary.
        out.write(0, 3);
        out.align();
        out.write(0, 16);
        out.write(0xffff, 16);
        return out.take();
    }

    /** How many bytes of the last strip were in runs of zeros. */
    int matchedBytes() {
        int bytes = 0;
        for (int match = 0; match < matches; match++) {
            bytes += ends[match] - starts[match];
        }
        return bytes;
    }

    private void findMatches(byte[] raw, int length) {
        matches = 0;
        int at = 0;
        while (at + GROUP <= length) {
            int limit = Math.min(at + PIECE, length - GROUP + 1);
            at = nextZeroGroup(raw, at, limit);
            if (at < limit) {
                at = (addRun(raw, at, length) + GROUP - 1) & -GROUP;
            }
        }
    }

    /** Where the first group of zeros starts, or the first group from {@code limit} on. */
    private static int nextZeroGroup(byte[] raw, int from, int limit) {
        int at = from;
        for (; at < limit; at += GROUP) {
            if ((raw[at]
                            | raw[at + 1]
                            | raw[at + 2]
                            | raw[at + 3]
                            | raw[at + 4]
                            | raw[at + 5]
                            | raw[at + 6]
                            | raw[at + 7])
                    == 0) {
                break;
            }
        }
        return at;
    }

    /** Adds the matches for the run of zeros around a place, and gives the end of the last one. */
    private int addRun(byte[] raw, int inside, int length) {
        int at = inside + 1;
        while (at > 1 && raw[at - 2] == 0) {
            at--;
        }
        while (true) {
            int most = Math.min(MAX_MATCH, length - at);
            int mismatch = Arrays.mismatch(raw, at, at + most, ZEROS, 0, most);
            int zeros = mismatch < 0 ? most : mismatch;
            if (zeros < MIN_MATCH) {
                return at;
            }
            starts[matches] = at;
            at += zeros;
            ends[matches++] = at;
        }
    }

    /** Exact for the matches, and an estimate for the bytes between them. */
    private int[] countSymbols(byte[] raw, int length) {
        int[] counts = new int[SYMBOLS];
        int next = 0;
        for (int match = 0; match < matches; match++) {
            int size = ends[match] - starts[match];
            next = sample(raw, next, starts[match], counts) + size;
            counts[lengthSymbol(size)]++;
        }
        while (next < length) {
            next = sample(raw, next, Math.min(length, next + PIECE), counts);
        }
        return counts;
    }

    /** Gives the place of the next sample. */
    private static int sample(byte[] raw, int from, int to, int[] counts) {
        int at = from;
        for (; at < to; at += SAMPLE_STEP) {
            counts[raw[at] & 255] += SAMPLE_STEP;
        }
        return at;
    }

    private void writeHeader(HuffmanCode code) {
        // Only distance 1 is used, but some decoders want a complete code, so there are two distances of one bit each.
        int[] lengths = Arrays.copyOf(code.lengths, SYMBOLS + 2);
        Arrays.fill(lengths, SYMBOLS, lengths.length, 1);
        int[] counts = new int[HEADER_ORDER.length];
        for (int length : lengths) {
            counts[length]++;
        }
        HuffmanCode headerCode = new HuffmanCode(counts, MAX_HEADER_CODE_BITS);
        out.write(0b100, 3); // Not the last block, and with codes of its own.
        out.write(SYMBOLS - 257, 5);
        out.write(1, 5); // Two distances.
        out.write(HEADER_ORDER.length - 4, 4);
        for (int symbol : HEADER_ORDER) {
            out.write(headerCode.lengths[symbol], 3);
        }
        for (int length : lengths) {
            out.write(headerCode, length);
        }
    }

    private void writeLiterals(HuffmanCode code, byte[] raw, int from, int to) {
        for (int at = from; at < to; at += PIECE) {
            out.write(code, raw, at, Math.min(to, at + PIECE));
        }
    }

    private void writeMatch(HuffmanCode code, int length) {
        out.write(code, lengthSymbol(length));
        int extra = extraBits(length);
        // The zero bit after the extra bits is the code of distance 1.
        out.write((length - MIN_MATCH) & ((1 << extra) - 1), extra + 1);
    }

    /** After the first eight lengths, each doubling has four symbols. The longest match has a symbol to itself. */
    private static int lengthSymbol(int length) {
        int extra = extraBits(length);
        return length == MAX_MATCH ? SYMBOLS - 1 : END_OF_BLOCK + 1 + 4 * extra + ((length - MIN_MATCH) >> extra);
    }

    /** How many bits follow a length's symbol, to tell it from the other lengths that share the symbol. */
    private static int extraBits(int length) {
        return length == MAX_MATCH ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros((length - MIN_MATCH) >> 3);
    }
}
