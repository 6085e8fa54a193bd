package patina.nodes.lens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.blur.round.ProfileFit;
import patina.node.NodeException;
import patina.node.ShowsKernel;
import patina.nodes.Catalog;
import patina.nodes.blur.NaiveConvolution;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Curve;
import patina.texture.Edge;

class ProfileBlurNodeTest {
    private static final Curve RING = Curve.through(0, 0.2f, 0.5f, 0.2f, 0.75f, 1, 1, 0);
    private static final int HUNDREDTH = 327;

    private static NodeRig ring(double radius, int width) {
        return NodeRig.node("profile-blur")
                .set("radius", radius / width)
                .set("profile", points("[[0, 0.2], [0.5, 0.2], [0.75, 1], [1, 0]]"));
    }

    private static String points(String list) {
        return "{'points': " + list + "}";
    }

    private static NaiveConvolution drawn(double radius) {
        return new NaiveConvolution((int) radius, (x, y) -> RING.at((float) (Math.hypot(x, y) / radius)));
    }

    @Test
    void matchesTheDrawingForEveryCommonParameter() {
        drawn(5.5).assertMatches(ring(5.5, 32), HUNDREDTH);
    }

    @ParameterizedTest
    @ValueSource(doubles = {12.3, 37})
    void matchesTheDrawingAtFullAndReducedResolution(double radius) {
        drawn(radius).assertMatches(ring(radius, 38), Scenes.blocks(38, 9), Edge.WRAP, HUNDREDTH);
    }

    @Test
    void fitsEveryStartingShapeAndDoesBetterWithMoreComponents() {
        Map<String, ?> starts =
                new ProfileBlurNode().findParam("profile").orElseThrow().starts();
        assertThat(starts).containsOnlyKeys("Ring", "Soap bubble", "Cone", "Mirror lens");
        for (Object start : starts.values()) {
            double usual = ProfileFit.of((Curve) start, 8).orElseThrow().error();
            assertThat(usual)
                    .isLessThan(0.05)
                    .isLessThan(ProfileFit.of((Curve) start, 3).orElseThrow().error());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[0, 1], [0.02, 0]]", "[[0.98, 0], [0.99, 1], [1, 0]]"})
    void aProfileTooFineToFitStillBlursAndSaysSo(String profile) {
        for (double radius : new double[] {0, 1, 3, 12}) {
            NodeRig node =
                    ring(radius, 31).set("profile", points(profile)).input("image", Scenes.spot(31, 15, 15, 0, 0));
            assertThat(Pictures.mean(node.render(), 0) * 31 * 31).isBetween(0.95, 2.6);
            ShowsKernel shown =
                    (ShowsKernel) Catalog.standard().find("profile-blur").orElseThrow();
            assertThat(shown.kernel(node.args(), node.context()).fitError().orElseThrow())
                    .isGreaterThan(0.5);
        }
    }

    @Test
    void aProfileOfNothingIsAnError() {
        assertThatThrownBy(
                        ring(5, 20).set("profile", points("[[0, 0], [1, 0]]")).input("image", Scenes.blocks(20, 20))
                                ::render)
                .isInstanceOf(NodeException.class)
                .hasMessageContaining("\"profile\"");
    }
}
