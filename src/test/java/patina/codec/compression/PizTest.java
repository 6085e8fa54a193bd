package patina.codec.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the fixtures are too small for: more than 2^14 different words, and long codes. */
class PizTest {
    private static final int CODE_BITS = 17;

    @Test
    void undoesTheModularWaveletUnderLongCodes() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 8; round++) {
            int[] words = random.ints(4, 0, 1 << 16).toArray();
            int[] coefficients = words.clone();
            pair(coefficients, 0, 1);
            pair(coefficients, 2, 3);
            pair(coefficients, 0, 2);
            pair(coefficients, 1, 3);

            byte[] decoded = Piz.decode(packed(coefficients), new ExrBlock(2, 2, List.of(ExrBlock.Type.HALF)));

            ByteBuffer found = ByteBuffer.wrap(decoded).order(ByteOrder.LITTLE_ENDIAN);
            assertThat(new int[] {found.getChar(), found.getChar(), found.getChar(), found.getChar()})
                    .isEqualTo(words);
        }
    }

    /** The mean and the difference modulo 2^16, with half of that added to the first word. */
    private static void pair(int[] words, int first, int second) {
        int shifted = (words[first] + 0x8000) & 0xffff;
        int difference = shifted - words[second];
        words[first] = (words[second] + (difference & 0xffff) / 2) & 0xffff;
        words[second] = difference & 0xffff;
    }

    /** Every word is said to occur and every code is as long as the others, so a word is its own rank and code. */
    private static byte[] packed(int[] words) {
        byte[] bitmap = new byte[8192];
        Arrays.fill(bitmap, (byte) -1);
        ByteBuffer out = ByteBuffer.allocate(60_000).order(ByteOrder.LITTLE_ENDIAN);
        out.putChar((char) 0).putChar((char) 8191).put(bitmap);
        out.putInt(0).putInt(0).putInt(1 << 16).put(new byte[12]);
        // Four lengths of six bits fill three bytes. The code for runs is the one that is left over.
        for (int symbol = 0; symbol < 1 << 16; symbol += 4) {
            out.put(bits(6, CODE_BITS, CODE_BITS, CODE_BITS, CODE_BITS));
        }
        return out.put(bits(6, CODE_BITS)).put(bits(CODE_BITS, words)).array();
    }

    private static byte[] bits(int width, int... values) {
        BigInteger all = BigInteger.ONE;
        for (int value : values) {
            all = all.shiftLeft(width).add(BigInteger.valueOf(value));
        }
        byte[] bytes = all.shiftLeft(Math.floorMod(-width * values.length, 8)).toByteArray();
        return Arrays.copyOfRange(bytes, 1, bytes.length);
    }
}
