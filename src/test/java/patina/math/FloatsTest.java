package patina.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FloatsTest {
    @Test
    void saturatingHoldsEverythingToTheUnitRange() {
        assertThat(Floats.saturate(Float.NaN)).isZero();
        assertThat(Floats.saturate(-3)).isZero();
        assertThat(Floats.saturate(0.25f)).isEqualTo(0.25f);
        assertThat(Floats.saturate(Float.POSITIVE_INFINITY)).isEqualTo(1);
    }

    @Test
    void negativeNumbersSplitDownwards() {
        assertThat(Floats.floor(-1.25f)).isEqualTo(-2);
        assertThat(Floats.fraction(-1.25f)).isEqualTo(0.75f);
    }

    @Test
    void ranksRiseWithTheNumbers() {
        assertThat(Stream.of(-1e9f, -2f, -1e-9f, 0f, 1e-9f, 2f, 1e9f)
                        .map(Floats::rank)
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
