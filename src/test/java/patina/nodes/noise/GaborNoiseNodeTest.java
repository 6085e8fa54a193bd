package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.texture.Texture;

class GaborNoiseNodeTest {
    @Test
    void withNoBandwidthItIsACosineAcrossItsDirection() {
        Texture ripples = NodeRig.node("gabor-noise")
                .size(256, 256)
                .set("scale", 32)
                .set("bandwidth", 0)
                .set("octaves", 1)
                .set("spread", 0)
                .render();
        assertThat(Statistics.correlation(ripples, 0, 4)).isLessThan(-0.9);
        assertThat(Statistics.correlation(ripples, 0, 2)).isCloseTo(0, within(0.05));
        assertThat(Statistics.correlation(ripples, 4, 0)).isGreaterThan(0.9);
        assertThat(Statistics.deviation(ripples)).isCloseTo(0.13, within(0.02));
    }

    @Test
    void theAngleIsClockwiseAndTrueOnAWideTexture() {
        Texture fibres = NodeRig.node("gabor-noise")
                .size(384, 128)
                .set("angle", 45)
                .set("spread", 0)
                .render();
        assertThat(Statistics.correlation(fibres, 4, 4)).isGreaterThan(0.9);
        assertThat(Statistics.correlation(fibres, 4, 0)).isLessThan(0.3);
        Expect.seamless(fibres);
    }
}
