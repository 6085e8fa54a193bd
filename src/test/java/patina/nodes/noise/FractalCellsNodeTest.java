package patina.nodes.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Texture;

class FractalCellsNodeTest {
    private static NodeRig plain(String mode) {
        return NodeRig.node("fractal-cells")
                .size(256, 256)
                .set("mode", mode)
                .set("octaves", 1)
                .set("warp", 0)
                .set("count", 3)
                .set("contrast", 0.5);
    }

    /** The share of the pixels that lie on the line between those to their left and right. */
    private static double straightShare(Texture texture) {
        short[] samples = texture.plane(0);
        return IntStream.range(1, samples.length - 1)
                        .filter(i -> Math.abs(samples[i - 1] - 2 * samples[i] + samples[i + 1]) <= 2)
                        .count()
                / (double) samples.length;
    }

    private static double largestStep(Texture texture) {
        short[] samples = texture.plane(0);
        return IntStream.range(1, samples.length)
                        .filter(i -> i % texture.width() > 0)
                        .map(i -> Math.abs(samples[i] - samples[i - 1]))
                        .max()
                        .orElseThrow()
                / 32767.0;
    }

    @Test
    void facetsArePlanesThatMeetWithoutAStep() {
        Texture facets = plain("facets").render();
        assertThat(straightShare(facets)).isGreaterThan(0.85);
        assertThat(largestStep(facets)).isBetween(0.001, 0.02);
    }

    @Test
    void flakesArePlanesWithStepsBetweenThem() {
        Texture flakes = plain("flakes").render();
        assertThat(straightShare(flakes)).isGreaterThan(0.85);
        assertThat(largestStep(flakes)).isGreaterThan(0.1);
    }

    @Test
    void warpBendsThePlanes() {
        assertThat(straightShare(
                        plain("facets").set("warp", 1).set("roughness", 1).render()))
                .isLessThan(0.5);
    }

    @Test
    void everyModeIsAboutMidGreyWithTheSpreadOfNoiseAndTiles() {
        for (String mode : List.of("facets", "flakes", "distance", "border")) {
            Texture texture = NodeRig.node("fractal-cells")
                    .size(300, 200)
                    .set("mode", mode)
                    .set("count", 16)
                    .render();
            assertThat(Pictures.mean(texture, 0)).as(mode).isCloseTo(0.5, within(0.03));
            assertThat(Statistics.deviation(texture)).as(mode).isCloseTo(0.15, within(0.03));
            Expect.seamless(texture);
        }
    }
}
