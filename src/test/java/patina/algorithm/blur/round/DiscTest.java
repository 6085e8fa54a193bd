package patina.algorithm.blur.round;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscTest {
    @ParameterizedTest
    @CsvSource({"1, 0.233", "2, 0.077", "3, 0.027", "4, 0.011", "5, 0.0041", "6, 0.0020"})
    void thePublishedDesignsHaveTheirKnownRipple(int components, double ripple) {
        assertThat(Disc.of(components, 0.2f).ripple()).isCloseTo(ripple, within(0.04 * ripple));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void theOptimiserDoesAsWellAsThePublishedDesigns(int components) {
        double published = DiscTable.published(components).ripple(1, 1.2);
        assertThat(DiscOptimiser.design(components, 0.2).ripple(1, 1.2)).isLessThan(1.05 * published);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 9", "6, 15"})
    void theTableHoldsWhatTheOptimiserDesigns(int components, int index) {
        GaussianSum fresh = DiscOptimiser.design(components, DiscTable.SOFTNESSES.get(index));
        for (double distance = 0; distance < 3; distance += 0.05) {
            assertThat(DiscTable.design(components, index).at(distance)).isCloseTo(fresh.at(distance), within(1e-6));
        }
    }

    @Test
    void everyDesignIsEvenerThanWithFewerComponentsOrAHarderEdge() {
        List<Float> softnesses = DiscTable.SOFTNESSES;
        double[] harder = new double[Disc.MOST_COMPONENTS + 1];
        Arrays.fill(harder, 0.35);
        for (int index = 0; index < softnesses.size(); index++) {
            for (int components = 1; components <= Disc.MOST_COMPONENTS; components++) {
                double ripple = DiscTable.design(components, index).ripple(1, 1 + softnesses.get(index));
                assertThat(ripple).isLessThan(Math.max(1.5e-4, Math.min(harder[components], harder[components - 1])));
                harder[components] = ripple;
            }
        }
    }

    @Property(seed = "1", tries = 60)
    void anySoftnessIsHalfAsHighAtTheRadius(
            @ForAll @IntRange(min = 2, max = 6) int components,
            @ForAll @IntRange(min = 100, max = 1000) int thousandths) {
        assertThat(Disc.of(components, thousandths / 1000f).sum().at(1)).isCloseTo(0.5, within(0.03));
    }
}
