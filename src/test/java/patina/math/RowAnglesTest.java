package patina.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RowAnglesTest {
    private static final double TAU = 2 * Math.PI;
    private static final int COUNT = 4097;

    private static float[] turns(float from, float to) {
        float[] turns = new float[COUNT];
        RowMath.count(turns, from, (to - from) / (COUNT - 1));
        return turns;
    }

    @Test
    void sineAndCosineFollowStrictMathOverSeveralTurns() {
        float[] turns = turns(-3, 3);
        float[] sines = new float[COUNT];
        float[] cosines = new float[COUNT];
        RowAngles.sin(sines, turns.clone());
        RowAngles.cos(cosines, turns.clone());
        for (int i = 0; i < COUNT; i++) {
            assertThat((double) sines[i]).isCloseTo(StrictMath.sin(turns[i] * TAU), within(2e-6));
            assertThat((double) cosines[i]).isCloseTo(StrictMath.cos(turns[i] * TAU), within(2e-6));
        }
    }

    @Test
    void theArcTangentFollowsStrictMathInEveryQuadrantAndOnTheAxes() {
        float[] xs = new float[81];
        float[] ys = new float[81];
        for (int i = 0; i < xs.length; i++) {
            xs[i] = i % 9 - 4;
            ys[i] = Math.floorDiv(i, 9) - 4;
        }
        float[] turns = new float[xs.length];
        RowAngles.atan2(turns, ys, xs, new float[xs.length]);
        for (int i = 0; i < xs.length; i++) {
            if (xs[i] == 0 && ys[i] == 0) {
                assertThat(turns[i]).isBetween(-0.5f, 0.5f);
            } else {
                assertThat((double) turns[i]).isCloseTo(StrictMath.atan2(ys[i], xs[i]) / TAU, within(1e-6));
            }
        }
    }
}
