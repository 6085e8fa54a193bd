package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.DoubleSummaryStatistics;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.algorithm.blur.convolution.Weights;
import patina.algorithm.blur.round.Disc;
import patina.node.NodeException;
import patina.nodes.blur.NaiveConvolution;
import patina.simd.Simd;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Curve;
import patina.texture.Edge;
import patina.texture.Samples;
import patina.texture.Texture;
import patina.work.Cancellation;
import patina.work.Workers;

/** The round blurs with {@code method: separable}. {@link LensPropertiesTest} covers it too. */
class SeparableMethodTest {
    private static NodeRig node(String type, double radius, int width) {
        return NodeRig.node(type)
                .set("method", "separable")
                .set("radius", radius / width)
                .set("space", "data");
    }

    private static NodeRig bokeh(double radius, int width) {
        return node("bokeh-blur", radius, width);
    }

    private static Weights.Formula disc(double radius) {
        Disc disc = Disc.of(5, 0.2f);
        return (x, y) -> disc.sum().at(Math.hypot(x, y) / radius);
    }

    @Test
    void theDiscMatchesItsDefinitionForEveryCommonParameter() {
        new NaiveConvolution(7, disc(4.3)).assertMatches(bokeh(4.3, 32), Scenes.ONE_LEVEL);
    }

    @Test
    void aProfileMatchesItsDrawingForEveryCommonParameter() {
        Curve cone = Curve.through(0, 1, 1, 0);
        NodeRig node = node("profile-blur", 5.5, 32).set("profile", "{'points': [[0, 1], [1, 0]]}");

        new NaiveConvolution(5, (x, y) -> cone.at((float) (Math.hypot(x, y) / 5.5)))
                .assertMatches(node, Samples.ONE / 100);
    }

    @Test
    void theKernelMayBeLargerThanThePicture() {
        new NaiveConvolution(23, disc(20)).assertMatches(bokeh(20, 21), Scenes.blocks(21, 8), Scenes.ONE_LEVEL);
    }

    @Test
    void leavesNoSeamBetweenTiles() {
        new NaiveConvolution(5, disc(4))
                .assertMatches(bokeh(4, 133), Scenes.blocks(133, 261), Edge.WRAP, Scenes.ONE_LEVEL);
    }

    /** Through a reduced picture, the error would be some per cent of the disc's level. */
    @Test
    void aWideDiscIsComputedAtFullSize() {
        Texture got = bokeh(33, 81)
                .set("amplify", 256)
                .input("image", Scenes.spot(81, 40, 40, 0, 0))
                .render();

        Weights disc = Weights.of(36, disc(33));
        Texture wanted =
                Pictures.of(81, 81, Channels.GREY, (x, y, plane) -> 256 * disc.at(x - 40, y - 40) / disc.sum());
        assertThat(Pictures.stepsApart(got, wanted)).isLessThan((int) (0.004 * Samples.ONE * 256 / disc.sum()));
    }

    @ParameterizedTest
    @CsvSource({"bokeh-blur, 1", "bokeh-blur, 6", "profile-blur, 2", "profile-blur, 16"})
    void bothMethodsApplyOneKernelUntilThePictureIsReduced(String type, int components) {
        for (double radius : new double[] {0.3, 0.9, 2.5, 4, 11.7}) {
            NodeRig node = node(type, radius, 30).set("components", components).input("image", Scenes.blocks(30, 17));
            Texture separable = node.render();

            assertThat(Pictures.stepsApart(
                            separable, node.set("method", "automatic").render()))
                    .as("%s pixels", radius)
                    .isLessThanOrEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"5, 0.2", "6, 0.1", "4, 0.55", "2, 0.2"})
    void highlightsTurnASpotIntoADiscWithNoRing(int components, float softness) {
        NodeRig node = bokeh(16, 81)
                .set("space", "light")
                .set("components", components)
                .set("softness", softness)
                .input("image", Scenes.spot(81, 40, 40, 1, 0.1));
        Disc disc = Disc.of(components, softness);
        DoubleSummaryStatistics plain = Scenes.ring(node.render(), 16 * disc.outer() + 3, 90);

        Texture got = node.set("highlights", 1).render();

        DoubleSummaryStatistics inside = Scenes.ring(got, 0, 16 * disc.inner() - 2);
        assertThat(inside.getMin()).isGreaterThan(0.4).isGreaterThan((0.99 - disc.ripple()) * inside.getMax());
        DoubleSummaryStatistics outside = Scenes.ring(got, 16 * disc.outer() + 3, 90);
        assertThat(outside.getMin()).isGreaterThanOrEqualTo(plain.getMin());
        assertThat(outside.getMax()).isLessThan(plain.getMax() + 1.0 / 255);
    }

    @Test
    void givesTheSameBitsForAnyThreadsAndWithVectors() {
        NodeRig node =
                bokeh(2.5, 130).set("components", 2).set("highlights", 0.5).input("image", Scenes.blocks(130, 9));
        Texture scalar = node.workers(Workers.of(1, Simd::scalar)).render();

        Texture vector =
                node.workers(Workers.of(3, () -> Simd.vector().orElseThrow())).render();

        assertThat(Pictures.stepsApart(scalar, vector)).isZero();
    }

    @Test
    void stopsInTheMiddleOfATile() {
        Cancellation stop = new Cancellation();
        AtomicInteger calls = new AtomicInteger();
        Workers workers = Workers.of(1, () -> {
            if (calls.incrementAndGet() == 50) {
                stop.cancel();
            }
            return Simd.scalar();
        });
        NodeRig node = bokeh(9, 64).input("image", Scenes.blocks(64, 64)).workers(workers.until(stop));

        assertThatThrownBy(node::render).isInstanceOf(CancellationException.class);
        assertThat(calls.get()).isLessThan(60);
    }

    @Test
    void aProfileTooFineToFitIsAnErrorThatSaysWhatToDo() {
        NodeRig node = node("profile-blur", 12, 31)
                .set("profile", "{'points': [[0, 1], [0.02, 0]]}")
                .input("image", Scenes.blocks(31, 31));

        assertThatThrownBy(node::render)
                .isInstanceOf(NodeException.class)
                .hasMessageContainingAll("\"profile\"", "\"components\"", "\"method\"");
    }
}
