package patina.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class HashTest {
    private static final int TRIALS = 4096;

    @Test
    void everyInputBitFlipsEveryOutputBitHalfOfTheTime() {
        int[] inputs = new Random(1).ints(TRIALS).toArray();
        for (int in = 0; in < Integer.SIZE; in++) {
            for (int out = 0; out < Integer.SIZE; out++) {
                int flips = 0;
                for (int input : inputs) {
                    flips += (Hash.mix(input) ^ Hash.mix(input ^ (1 << in))) >>> out & 1;
                }
                assertThat(flips / (double) TRIALS).isBetween(0.46, 0.54);
            }
        }
    }

    @Test
    void neighbouringPlacesAndSeedsAreUncorrelated() {
        for (int[] step : new int[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, -1, 0}}) {
            double sum = 0;
            for (int i = 0; i < TRIALS; i++) {
                int other = Hash.of(step[0], i % 64 + step[1], i / 64 + step[2]);
                sum += Hash.signed(Hash.of(0, i % 64, i / 64)) * Hash.signed(other);
            }
            assertThat(3 * sum / TRIALS).isBetween(-0.06, 0.06);
        }
    }

    @Test
    void numbersSpanTheirRangesAndStopShortOfOne() {
        assertThat(Hash.unit(0)).isZero();
        assertThat(Hash.unit(-1)).isEqualTo(Math.nextDown(1f));
        assertThat(Hash.signed(Integer.MIN_VALUE)).isEqualTo(-1);
        assertThat(Hash.signed(Integer.MAX_VALUE)).isStrictlyBetween(0.9999f, 1f);
    }
}
