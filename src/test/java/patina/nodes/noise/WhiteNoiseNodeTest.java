package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class WhiteNoiseNodeTest {
    @Test
    void pixelsAreUniformAndIndependent() {
        Texture noise = NodeRig.node("white-noise")
                .set("per-pixel", true)
                .size(150, 100)
                .render();
        assertThat(Pictures.mean(noise, 0)).isCloseTo(0.5, within(0.01));
        assertThat(Statistics.deviation(noise)).isCloseTo(Math.sqrt(1.0 / 12), within(0.005));
        assertThat(Statistics.correlation(noise, 1, 0)).isCloseTo(0, within(0.03));
        assertThat(Statistics.correlation(noise, 0, 1)).isCloseTo(0, within(0.03));
    }

    @Test
    void aPixelIsTheAverageOfTheGrainsUnderIt() {
        NodeRig noise = NodeRig.node("white-noise").set("count", "[3, 2]");
        Texture grains = noise.size(3, 2).render();
        double expected = (Pictures.at(grains, 0, 0, 0) + Pictures.at(grains, 0, 1, 0)) / 3
                + (Pictures.at(grains, 1, 0, 0) + Pictures.at(grains, 1, 1, 0)) / 6;
        assertThat(Pictures.at(noise.size(2, 1).render(), 0, 0, 0)).isCloseTo(expected, within(1e-4));
    }

    @Test
    void densityThinsTheGrainsOut() {
        Texture noise = NodeRig.node("white-noise").set("density", 0.2).render();
        assertThat(Pictures.mean(noise, 0)).isCloseTo(0.1, within(0.005));
    }
}
