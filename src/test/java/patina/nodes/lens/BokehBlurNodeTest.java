package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.convolution.Weights;
import patina.algorithm.blur.round.Disc;
import patina.node.ShowsKernel;
import patina.nodes.Catalog;
import patina.nodes.blur.NaiveConvolution;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Edge;
import patina.texture.Samples;
import patina.texture.Texture;

class BokehBlurNodeTest {
    private static NodeRig bokeh(double radius, int width) {
        return NodeRig.node("bokeh-blur").set("radius", radius / width).set("space", "data");
    }

    private static Weights.Formula disc(int components, float softness, double radius) {
        Disc disc = Disc.of(components, softness);
        return (x, y) -> disc.sum().at(Math.hypot(x, y) / radius);
    }

    @Test
    void matchesItsDefinitionForEveryCommonParameter() {
        new NaiveConvolution(7, disc(5, 0.2f, 4.3)).assertMatches(bokeh(4.3, 32), Scenes.ONE_LEVEL);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.2, 6", "2, 0.2, 6", "3, 0.33, 6", "4, 0.2, 9.5", "5, 0.1, 9.5", "6, 0.2, 15", "6, 1, 9.5"})
    void matchesItsDefinitionWithTheWholeTail(int components, float softness, double radius) {
        NodeRig node = bokeh(radius, 25).set("components", components).set("softness", softness);
        new NaiveConvolution((int) (2.7 * radius), disc(components, softness, radius))
                .assertMatches(node, Scenes.blocks(25, 14), Edge.MIRROR, Scenes.ONE_LEVEL);
    }

    @Test
    void matchesItsDefinitionAtReducedResolution() {
        new NaiveConvolution(37, disc(5, 0.2f, 33))
                .assertMatches(bokeh(33, 35), Scenes.blocks(35, 8), Scenes.ONE_LEVEL);
    }

    @Test
    void leavesNoSeamBetweenTiles() {
        new NaiveConvolution(5, disc(5, 0.2f, 4))
                .assertMatches(bokeh(4, 530), Scenes.blocks(530, 131), Edge.WRAP, Scenes.ONE_LEVEL);
    }

    /** Just above each switch to a coarser grid, where the error is largest, with the pixel on and off that grid. */
    @ParameterizedTest
    @CsvSource({"4, 0", "16, 0", "32, 0", "32, 1", "48, 0", "48, 1"})
    void turnsOnePixelIntoTheDiscWithinFivePerCent(double radius, int offset) {
        int centre = 60 + offset;
        double gain = Math.min(256, radius * radius);
        Texture got = bokeh(radius, 121)
                .set("amplify", gain)
                .input("image", Scenes.spot(121, centre, centre, 0, 0))
                .render();
        Weights disc = Weights.of(61, disc(5, 0.2f, radius));
        double level = gain / disc.sum();
        Texture wanted = Pictures.of(121, 121, Channels.GREY, (x, y, plane) -> level * disc.at(x - centre, y - centre));
        assertThat(Pictures.stepsApart(got, wanted)).isLessThan((int) (0.05 * level * Samples.ONE));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.2, 20", "5, 0.2, 40", "6, 0.1, 20", "4, 0.5, 24"})
    void highlightsTurnASpotIntoAnEvenDiscWithNoRing(int components, float softness, double radius) {
        Texture got = bokeh(radius, 121)
                .set("space", "light")
                .set("components", components)
                .set("softness", softness)
                .set("highlights", 1)
                .input("image", Scenes.spot(121, 60, 60, 1, 0.1))
                .render();
        Disc disc = Disc.of(components, softness);
        DoubleSummaryStatistics inside = Scenes.ring(got, 0, radius * disc.inner() - 2);
        DoubleSummaryStatistics outside = Scenes.ring(got, radius * disc.outer() + 4, 90);
        assertThat(inside.getMin()).isGreaterThan(0.4).isGreaterThan(0.98 * inside.getMax());
        assertThat(Scenes.ring(got, 0, 90).getMin()).isGreaterThan(0.1 - 0.5 / 255);
        assertThat(outside.getMax()).isLessThan(0.1 + 1.0 / 255);
    }

    @Test
    void blackStaysExactlyBlackAroundAHighlight() {
        Texture got = bokeh(8, 121)
                .set("space", "light")
                .set("highlights", 1)
                .input("image", Scenes.spot(121, 60, 60, 1, 0))
                .render();
        assertThat(Scenes.ring(got, 16, 90).getMax()).isZero();
    }

    @Test
    void highlightsLeaveWhatIsBelowTheThresholdAlone() {
        Texture dim = Pictures.of(40, 40, Channels.RGB, (x, y, plane) -> (x / 5 + y / 3) % 2 * 0.6);
        NodeRig node = bokeh(6, 40).input("image", dim);
        Texture plain = node.render();
        assertThat(Pictures.stepsApart(node.set("highlights", 1).render(), plain))
                .isZero();
        assertThat(Pictures.mean(node.set("threshold", 0.3).render(), 0)).isGreaterThan(Pictures.mean(plain, 0) + 0.2);
    }

    @Test
    void showsItsRippleAsTheFitError() {
        NodeRig node = bokeh(500, 1000).set("components", 2).size(1000, 1000);
        ShowsKernel.Kernel kernel =
                ((ShowsKernel) Catalog.standard().find("bokeh-blur").orElseThrow()).kernel(node.args(), node.context());
        assertThat(kernel.fitError().orElseThrow()).isCloseTo(0.077, within(0.001));
        int middle = kernel.side() / 2;
        assertThat(kernel.weight(middle + Math.round(500 * kernel.side() / kernel.span()), middle))
                .isCloseTo(0.47f, within(0.1f));
    }
}
