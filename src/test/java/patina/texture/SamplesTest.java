package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamplesTest {
    @Test
    void everySampleSurvivesBeingAFloat() {
        assertThat(IntStream.rangeClosed(0, 32767).filter(s -> Samples.fromFloat(Samples.toFloat(s)) != s))
                .isEmpty();
        assertThat(Samples.toFloat(Samples.ONE)).isEqualTo(1f);
    }

    @Test
    void floatsOutsideTheRangeAreClamped() {
        assertThat(Stream.of(-1f, Float.NaN, 7f).map(value -> (int) Samples.fromFloat(value)))
                .containsExactly(0, 0, 32767);
    }

    @Test
    void otherDepthsRoundToNearestBothWays() {
        for (int max : new int[] {255, 65535}) {
            assertThat(IntStream.rangeClosed(0, max)
                            .filter(v -> Samples.fromRange(v, max) != Math.round(v * 32767.0 / max)))
                    .isEmpty();
            assertThat(IntStream.rangeClosed(0, 32767)
                            .filter(s -> Samples.toRange(s, max) != Math.round(s / 32767.0 * max)))
                    .isEmpty();
        }
    }
}
