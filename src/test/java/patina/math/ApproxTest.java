package patina.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApproxTest {
    private static final double TAU = 2 * Math.PI;

    @Test
    void sineAndCosineFollowStrictMathOverManyTurns() {
        assertThat(worst(-20, 20, t -> Approx.sin((float) t) - StrictMath.sin(t * TAU)))
                .isLessThan(1e-6);
        assertThat(worst(-20, 20, t -> Approx.cos((float) t) - StrictMath.cos(t * TAU)))
                .isLessThan(1e-6);
    }

    @Test
    void theArcTangentGivesBackTheAngleInEveryQuadrant() {
        DoubleUnaryOperator error =
                t -> Approx.atan2((float) (3 * StrictMath.sin(t * TAU)), (float) (3 * StrictMath.cos(t * TAU))) - t;
        assertThat(worst(-0.4999, 0.4999, error)).isLessThan(1e-6);
        assertThat(Approx.atan2(0, 0)).isZero();
    }

    @Test
    void powersOfTwoAndLogarithmsFollowStrictMath() {
        assertThat(worst(-100, 100, x -> Approx.exp2((float) x) / StrictMath.pow(2, x) - 1))
                .isLessThan(1e-6);
        assertThat(worst(0.01, 100, x -> Approx.log2((float) x) - StrictMath.log(x) / StrictMath.log(2)))
                .isLessThan(1e-6);
    }

    @Test
    void powersOfSamplesFollowStrictMath() {
        for (float exponent : new float[] {0.05f, 0.45f, 2.2f, 16}) {
            assertThat(worst(0, 1, x -> Approx.pow((float) x, exponent) - StrictMath.pow(x, exponent)))
                    .isLessThan(1e-6);
        }
    }

    @Test
    void extremeArgumentsGiveFiniteResults() {
        assertThat(Approx.exp2(1e9f)).isEqualTo(0x1p126f);
        assertThat(Approx.exp2(-1e9f)).isEqualTo(0x1p-126f);
        assertThat(Approx.pow(-1, 0.5f)).isZero();
    }

    /** The largest error at evenly spread arguments, each of which is exactly a float. */
    private static double worst(double from, double to, DoubleUnaryOperator error) {
        return IntStream.rangeClosed(0, 20011)
                .mapToDouble(i -> Math.abs(error.applyAsDouble((float) (from + (to - from) * i / 20011))))
                .max()
                .orElseThrow();
    }
}
