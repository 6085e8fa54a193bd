package patina.codec.compression;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;

/**
 * OpenEXR's PIZ compression. It cuts samples into 16-bit words, replaces each by its rank among the words that occur,
 * applies a Haar wavelet to each channel, and gives the result a Huffman code.
 */
final class Piz {
    private static final int WORDS = 1 << 16;

    /** With ranks below this, the wavelet's sums fit into signed words. Otherwise it counts modulo 2^16. */
    private static final int SMALL_RANKS = 1 << 14;

    private final char[] words;
    private final boolean modular;

    private Piz(char[] words, boolean modular) {
        this.words = words;
        this.modular = modular;
    }

    static byte[] decode(byte[] packed, ExrBlock block) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
        int[] byRank = occurringWords(in);
        in.getInt(); // The length of what follows.
        char[] words = PizHuffman.decode(packed, in.position(), (int) block.bytes() / 2);
        Piz piz = new Piz(words, byRank.length > SMALL_RANKS);
        ByteBuffer out = ByteBuffer.allocate(2 * words.length).order(ByteOrder.LITTLE_ENDIAN);
        int wholeRow = words.length / block.height();
        int column = 0;
        for (ExrBlock.Type type : block.channels()) {
            int perSample = type.bytes() / 2;
            int row = perSample * block.width();
            int start = column * block.height();
            for (int part = 0; part < perSample; part++) {
                piz.undoWavelet(start + part, block.width(), block.height(), perSample);
            }
            for (int y = 0; y < block.height(); y++) {
                out.position(2 * (y * wholeRow + column));
                for (int x = 0; x < row; x++) {
                    out.putChar((char) byRank[words[start + y * row + x]]);
                }
            }
            column += row;
        }
        return out.array();
    }

    /** From a bitmap, of which only the bytes from the first to the last that is not zero are stored. */
    private static int[] occurringWords(ByteBuffer in) {
        int first = in.getChar();
        int last = in.getChar();
        byte[] bitmap = new byte[WORDS / Byte.SIZE];
        if (first <= last) {
            in.get(bitmap, first, last - first + 1);
        }
        bitmap[0] |= 1; // Zero always counts.
        return BitSet.valueOf(bitmap).stream().toArray();
    }

    /** From the coarsest level to the finest. A column or a row that is left over is paired along one axis only. */
    private void undoWavelet(int start, int width, int height, int stride) {
        for (int step = Integer.highestOneBit(Math.min(width, height)) / 2; step >= 1; step /= 2) {
            int right = step * stride;
            int down = right * width;
            for (int y = 0; y + step <= height; y += 2 * step) {
                boolean hasBelow = y + 2 * step <= height;
                for (int x = 0; x + step <= width; x += 2 * step) {
                    boolean hasRight = x + 2 * step <= width;
                    int at = start + (y * width + x) * stride;
                    if (hasBelow) {
                        undoPair(at, at + down);
                    }
                    if (hasBelow && hasRight) {
                        undoPair(at + right, at + right + down);
                        undoPair(at + down, at + down + right);
                    }
                    if (hasRight) {
                        undoPair(at, at + right);
                    }
                }
            }
        }
    }

    /** Turns a mean and a difference back into the two words. */
    private void undoPair(int first, int second) {
        int difference = modular ? words[second] : (short) words[second];
        int subtracted = words[first] - (difference >> 1);
        words[first] = (char) (subtracted + difference - (modular ? WORDS / 2 : 0));
        words[second] = (char) subtracted;
    }
}
