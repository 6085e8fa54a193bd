package patina.nodes.blur;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class SurfaceBlurNodeTest {
    @Test
    void grainGoesAndAStepStaysSharp() {
        Texture grain = Pictures.random(64, 64, Channels.RGB, 1);
        Texture image = Pictures.of(
                64,
                64,
                Channels.RGB,
                (x, y, plane) -> (x < 32 ? 0.2 : 0.7) + 0.04 * (Pictures.at(grain, x, y, plane) - 0.5));
        Texture smooth = NodeRig.node("surface-blur")
                .input("image", image)
                .set("sigma", 0.1)
                .render();
        Expect.pixels(smooth, Channels.RGB, 130, (x, y, plane) -> x < 32 ? 0.2 : 0.7);
    }

    @Test
    void aFaintLineSpreadsWithTheVarianceOfSigma() {
        Texture line = Pictures.of(100, 4, Channels.GREY, (x, y, plane) -> x == 50 ? 0.05 : 0);
        Texture spread = NodeRig.node("surface-blur")
                .input("image", line)
                .set("sigma", 0.04)
                .set("threshold", 1)
                .render();
        double variance = IntStream.range(0, 100)
                .mapToDouble(x -> (x - 50) * (x - 50) * Pictures.at(spread, x, 0, 0) / 0.05)
                .sum();
        assertThat(variance).isCloseTo(16, within(0.5));
    }

    @Test
    void hiddenColoursDoNotLeak() {
        Texture image = Pictures.of(
                16, 4, Channels.GREY_ALPHA, (x, y, plane) -> plane == 1 ? (x < 8 ? 1 : 0) : (x < 8 ? 0.5 : 0.55));
        Texture smooth = NodeRig.node("surface-blur")
                .input("image", image)
                .set("sigma", 0.2)
                .render();
        assertThat(Pictures.at(smooth, 7, 0, 0)).isEqualTo(Pictures.at(image, 7, 0, 0));
        assertThat(smooth.alphaPlane()).isEqualTo(image.alphaPlane());
    }
}
