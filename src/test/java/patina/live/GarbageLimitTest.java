package patina.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GarbageLimitTest {
    private long used;

    @ParameterizedTest
    @CsvSource({"600, 850 850", "900, 950 1050 1050 1050"})
    void collectsOverTheBudgetButNotAgainUntilThereIsNewGarbage(long live, String expected) {
        List<String> collectedAt = new ArrayList<>();
        GarbageLimit limit = new GarbageLimit(Runnable::run, 800, () -> used, () -> {
            collectedAt.add(String.valueOf(used));
            used = live;
        });

        used = live;
        for (int step = 0; step < 10; step++) {
            used += 50;
            limit.check();
        }

        assertThat(collectedAt).containsExactly(expected.split(" "));
    }
}
