package patina.algorithm.blur.convolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.texture.Size;

class FourierAxisTest {
    private static final int LONGEST = 4 * Size.MAX_SIDE;

    /** {@code Math.sin} and {@code Math.cos} are within an ulp of the truth, so within two of {@code StrictMath}. */
    private static boolean roundsAlikeEverywhere(float angle) {
        return DoubleStream.of(StrictMath.sin(angle), StrictMath.cos(angle))
                .allMatch(value -> (float) (value - 2 * Math.ulp(value)) == (float) (value + 2 * Math.ulp(value)));
    }

    /** The angles are those of {@code makewt} and {@code makect} in JTransforms 3.2; shorter lengths use a subset. */
    @Test
    void tablesForPowersOfTwoAreTheSameOnAnyMachine() {
        float step = 0.7853982f / LONGEST;
        assertThat(IntStream.rangeClosed(1, LONGEST)
                        .filter(i -> !roundsAlikeEverywhere(step * i) || !roundsAlikeEverywhere(3 * (step * i))))
                .isEmpty();
    }

    /** The angles are those of {@code cffti} and {@code rffti}, for any order of the factors. */
    @Test
    void tablesForOtherLengthsAreTheSameOnAnyMachine() {
        List<Float> risky = new ArrayList<>();
        for (int seed : FourierAxis.SEEDS) {
            for (int length = seed; length <= LONGEST; length *= 2) {
                float step = 6.2831855f / length;
                for (int stride = 1; stride < length; stride++) {
                    int part = stride;
                    int whole = length;
                    boolean used = IntStream.rangeClosed(1, 4).anyMatch(j -> part % j == 0 && whole % (part / j) == 0);
                    for (int i = 1; used && i <= length / stride; i++) {
                        if (!roundsAlikeEverywhere(i * (stride * step))) {
                            risky.add(i * (stride * step));
                        }
                    }
                }
            }
        }
        assertThat(risky).isEmpty();
    }

    @Test
    void aLongTransformComesBackAndStartsNoThread() {
        FourierAxis axis = FourierAxis.of(2 * Size.MAX_SIDE, 0, true);
        float[] row = new float[axis.length() + 2];
        row[5] = 1;
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        axis.forward(row);
        axis.inverse(row);
        assertThat(row[5] / axis.gain()).isBetween(0.9999f, 1.0001f);
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> !thread.isDaemon())
                .isSubsetOf(before);
    }
}
