package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class NoiseNodeTest {
    private static NodeRig octave(int scale) {
        return NodeRig.node("noise").set("octaves", 1).set("scale", scale).size(384, 384);
    }

    @ParameterizedTest
    @CsvSource({"gradient,plain,0.5", "value,plain,0.5", "gradient,billow,0.4", "gradient,ridged,0.6", "value,sine,0.5"
    })
    void everyModeHasTheSameContrast(String basis, String mode, double level) {
        Texture noise = octave(64).set("basis", basis).set("mode", mode).render();
        assertThat(Pictures.mean(noise, 0)).isCloseTo(level, within(0.01));
        assertThat(Statistics.deviation(noise)).isCloseTo(0.15, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gradient", "value"})
    void favoursNoDirection(String basis) {
        Texture noise = octave(48).set("basis", basis).render();
        assertThat(Statistics.correlation(noise, 3, 4))
                .isCloseTo(Statistics.correlation(noise, 5, 0), within(0.06))
                .isCloseTo(Statistics.correlation(noise, 0, 5), within(0.06));
    }

    @Test
    void isAboutAsStrongOnLatticePointsAsBetweenThem() {
        Texture noise = octave(48).render();
        double[] power = new double[16];
        for (int y = 0; y < 384; y++) {
            for (int x = 0; x < 384; x++) {
                power[y % 4 * 4 + x % 4] += Math.pow(Pictures.at(noise, x, y, 0) - 0.5, 2);
            }
        }
        Arrays.sort(power);
        assertThat(Math.sqrt(power[0] / power[15])).isGreaterThan(0.75);
    }

    @Test
    void unequalScalesMakeStreaks() {
        Texture noise = octave(1).set("scale", "[2, 64]").render();
        assertThat(Statistics.correlation(noise, 6, 0)).isGreaterThan(0.98);
        assertThat(Statistics.correlation(noise, 0, 6)).isLessThan(0.1);
    }

    @Test
    void morePersistenceIsRougher() {
        Texture smooth =
                NodeRig.node("noise").set("persistence", 0.3).size(256, 256).render();
        Texture rough =
                NodeRig.node("noise").set("persistence", 0.9).size(256, 256).render();
        assertThat(Statistics.correlation(rough, 4, 0)).isLessThan(Statistics.correlation(smooth, 4, 0) - 0.2);
    }

    @Test
    void detailFinerThanAPixelFadesToGrey() {
        assertThat(octave(128).size(64, 64).render().plane(0)).containsOnly((short) 16384);
    }

    @Test
    void gammaTakesARootOfTheResult() {
        double plain = Pictures.at(octave(4).size(8, 8).render(), 3, 5, 0);
        assertThat(Pictures.at(octave(4).size(8, 8).set("gamma", 2).render(), 3, 5, 0))
                .isCloseTo(Math.sqrt(plain), within(1e-4));
    }
}
