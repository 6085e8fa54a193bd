package patina.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CurveTest {
    @Test
    void joinsItsPointsInOrderOfXAndIsLevelBeyondThem() {
        Curve curve = Curve.through(0.75f, 0.25f, 0.25f, 0.75f);
        assertThat(Stream.of(0f, 0.25f, 0.375f, 0.75f, 1f).map(curve::at))
                .containsExactly(0.75f, 0.75f, 0.625f, 0.25f, 0.25f);
    }

    @Test
    void aSmoothCurveMeetsItsPointsAndNeverOvershoots() {
        Curve curve = Curve.through(0, 0, 0.1f, 0.9f, 0.8f, 0.91f, 1, 1).smoothed();
        assertThat(curve.at(0.1f)).isEqualTo(0.9f);
        for (int i = 0; i < 100; i++) {
            assertThat(curve.at((i + 1) / 100f)).isBetween(curve.at(i / 100f), 1f);
        }
    }

    @Test
    void aSmoothCurveHasNoCornerAtAPoint() {
        Curve curve = Curve.through(0, 0, 0.5f, 0.8f, 1, 1).smoothed();
        assertThat(curve.at(0.501f) - 0.8f).isCloseTo(0.8f - curve.at(0.499f), within(2e-5f));
    }

    @Test
    void twoPointsAtOneXMakeAJump() {
        Curve curve = Curve.through(0, 0, 0.5f, 0, 0.5f, 1, 1, 1).smoothed();
        assertThat(List.of(curve.at(0.499f), curve.at(0.5f))).containsExactly(0f, 1f);
    }

    @Test
    void needsAPoint() {
        assertThatThrownBy(Curve::through).hasMessageContaining("at least one point");
    }
}
