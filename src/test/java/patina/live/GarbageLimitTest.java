package patina.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GarbageLimitTest {
    /** In megabytes. */
    private long used;

    @ParameterizedTest
    @CsvSource({"3000, 4250 4250", "4500, 4750 5250 5250 5250"})
    void collectsOverTheBudgetButNotAgainUntilThereIsNewGarbage(long live, String expected) {
        List<String> collectedAt = new ArrayList<>();
        GarbageLimit limit = new GarbageLimit(Runnable::run, 4000L << 20, () -> used << 20, () -> {
            collectedAt.add(String.valueOf(used));
            used = live;
        });

        used = live;
        for (int step = 0; step < 10; step++) {
            used += 250;
            limit.check();
        }

        assertThat(collectedAt).containsExactly(expected.split(" "));
    }
}
