package patina.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    /** Two such values fit in the budget, and three do not. */
    private static final long BYTES = 10_000;

    private final MemoryBudget budget = new MemoryBudget(25_000);
    private final MemoryBudget.Cache<String, String> textures = budget.newCache();
    private final MemoryBudget.Cache<String, String> images = budget.newCache();

    @Test
    void theValueUsedLongestAgoGoesWhicheverCacheItIsIn() {
        textures.put("a", "A", BYTES);
        images.put("b", "B", BYTES);
        textures.get("a");

        textures.put("c", "C", BYTES);

        assertThat(images.get("b")).isNull();
        assertThat(textures.get("a")).isEqualTo("A");
        assertThat(textures.get("c")).isEqualTo("C");
    }

    @Test
    void aKeptValueOutlastsNewerOnesOfOtherCaches() {
        textures.keep("a"::equals);
        textures.put("a", "A", BYTES);
        images.put("b", "B", BYTES);
        images.put("c", "C", BYTES);

        assertThat(textures.get("a")).isEqualTo("A");
        assertThat(images.get("b")).isNull();
    }

    @Test
    void aValueLargerThanTheBudgetPushesNothingOut() {
        textures.put("a", "A", BYTES);
        images.put("b", "B", 3 * BYTES);

        assertThat(textures.get("a")).isEqualTo("A");
        assertThat(images.get("b")).isNull();
    }

    @Test
    void workThatFailsGivesBackWhatItReserved() {
        assertThatThrownBy(() -> budget.withReserved(2 * BYTES, () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        textures.put("a", "A", 2 * BYTES);

        assertThat(textures.get("a")).isEqualTo("A");
    }

    @Test
    void aClosedCacheHoldsNothing() {
        textures.put("a", "A", BYTES);
        textures.close();
        textures.put("b", "B", BYTES);

        assertThat(textures.bytes()).isZero();
    }
}
