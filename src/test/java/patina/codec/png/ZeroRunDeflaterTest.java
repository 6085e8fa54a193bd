package patina.codec.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.junit.jupiter.api.Test;

class ZeroRunDeflaterTest {
    private static final int MAX_LENGTH = 1 << 18;

    private final ZeroRunDeflater deflater = new ZeroRunDeflater(MAX_LENGTH);

    @Test
    void zlibReadsRunsOfEveryLengthAtEveryAlignment() throws DataFormatException {
        for (int run = 0; run < 540; run++) {
            for (int before = 0; before < 8; before++) {
                byte[] raw = new byte[before + run + run % 2];
                Arrays.fill(raw, (byte) 7);
                Arrays.fill(raw, before, before + run, (byte) 0);
                assertInflatesBack(raw);
            }
        }
    }

    @Test
    void zlibReadsMixturesOfNoiseAndRuns() throws DataFormatException {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] raw = new byte[random.nextInt(1 << random.nextInt(17))];
            double spread = Math.pow(2, random.nextInt(10) - 2);
            int longestGap = 1 << random.nextInt(10);
            for (int at = 0; at < raw.length; at += random.nextInt(20) == 0 ? 1 + random.nextInt(longestGap) : 1) {
                raw[at] = (byte) Math.round(random.nextGaussian() * spread);
            }
            assertInflatesBack(raw);
        }
    }

    @Test
    void bytesThatTheSampleMissesStillFit() throws DataFormatException {
        byte[] raw = new byte[MAX_LENGTH];
        new Random(2).nextBytes(raw);
        for (int at = 0; at < raw.length; at += 7) {
            raw[at] = (byte) Integer.numberOfTrailingZeros(at + 1);
        }
        assertThat(assertInflatesBack(raw)).isGreaterThan(raw.length * 3 / 2);
    }

    @Test
    void theMostMatchesThatAStripCanHaveFit() throws DataFormatException {
        for (int period = 8; period <= 17; period++) {
            byte[] raw = new byte[MAX_LENGTH];
            for (int at = period - 1; at < raw.length; at += period) {
                raw[at] = 1;
            }
            assertInflatesBack(raw);
        }
    }

    @Test
    void sixteenEquallyLikelyValuesTakeAboutFourBitsEach() throws DataFormatException {
        Random random = new Random(3);
        byte[] raw = new byte[MAX_LENGTH];
        for (int at = 0; at < raw.length; at++) {
            raw[at] = (byte) (random.nextInt(16) - 8);
        }
        // One of the sixteen takes five bits, which leaves codes for the values that were not seen.
        assertThat(assertInflatesBack(raw) * 8.0 / raw.length).isBetween(4.0, 4.07);
    }

    @Test
    void codesAreCompleteAndWithinTheLimitForTheDeepestTrees() {
        for (int[] limits : new int[][] {{286, 15}, {19, 7}}) {
            int maxLength = limits[1];
            for (double growth = 1; growth < 3; growth += 0.02) {
                int[] counts = new int[limits[0]];
                for (int symbol = 0; symbol < counts.length; symbol++) {
                    counts[symbol] = (int) (MAX_LENGTH / Math.pow(growth, symbol));
                }
                int[] lengths = new HuffmanCode(counts, maxLength).lengths;
                assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(maxLength);
                assertThat(Arrays.stream(lengths)
                                .mapToDouble(bits -> Math.pow(2, -bits))
                                .sum())
                        .isEqualTo(1);
            }
        }
    }

    /** Gives the deflated length. */
    private int assertInflatesBack(byte[] raw) throws DataFormatException {
        byte[] blocks = deflater.deflate(Arrays.copyOf(raw, raw.length + 16), raw.length);
        // An empty last block follows, which is only read rightly if the strip ends on a byte boundary.
        byte[] stream = Arrays.copyOf(blocks, blocks.length + 2);
        stream[blocks.length] = 3;
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(stream);
            byte[] read = new byte[raw.length + 1];
            int length = inflater.inflate(read);
            assertThat(inflater.finished()).isTrue();
            assertThat(Arrays.mismatch(read, 0, length, raw, 0, raw.length)).isEqualTo(-1);
        } finally {
            inflater.end();
        }
        return blocks.length;
    }
}
