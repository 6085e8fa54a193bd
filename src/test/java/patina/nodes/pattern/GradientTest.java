package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

class GradientTest {
    @Test
    void theDefaultIsThePixelsPlace() {
        Texture expected = Pictures.of(50, 3, Channels.GREY, (x, y, plane) -> (x + 0.5) / 50);
        assertThat(Pictures.stepsApart(NodeRig.node("gradient").size(50, 3).render(), expected))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aQuarterTurnSpansTheHeight() {
        Texture expected = Pictures.of(40, 10, Channels.GREY, (x, y, plane) -> (y + 0.5) / 10);
        Texture ramp = NodeRig.node("gradient").set("angle", 90).size(40, 10).render();
        assertThat(Pictures.stepsApart(ramp, expected)).isLessThanOrEqualTo(1);
    }

    @Test
    void aRadialRampStaysRoundAndHoldsItsEnd() {
        Texture ramp =
                NodeRig.node("gradient").set("mode", "radial").size(101, 51).render();
        assertThat(Pictures.at(ramp, 70, 25, 0)).isCloseTo(20 / 50.5, within(1e-4));
        assertThat(Pictures.at(ramp, 50, 5, 0)).isCloseTo(20 / 50.5, within(1e-4));
        assertThat(Pictures.at(ramp, 0, 0, 0)).isEqualTo(1);
    }

    @Test
    void anAngularRampGoesClockwiseAndItsSeamIsAntiAliased() {
        Texture ramp =
                NodeRig.node("gradient").set("mode", "angular").size(51, 51).render();
        assertThat(Pictures.at(ramp, 25, 45, 0)).isCloseTo(0.25, within(1e-3));
        assertThat(Pictures.at(ramp, 45, 25, 0)).isCloseTo(0.5, within(1e-3));
    }

    @Test
    void mirroredRepeatsAreTriangleWaves() {
        Texture expected = Pictures.of(40, 1, Channels.GREY, (x, y, plane) -> 1 - Math.abs(x % 20 - 9.5) / 10);
        NodeRig ramp = NodeRig.node("gradient").set("repeat", 2).set("mirror", true);
        assertThat(Pictures.stepsApart(ramp.size(40, 1).render(), expected)).isLessThanOrEqualTo(1);
    }

    @Test
    void aClearStopTintsNothing() {
        for (String interpolation : List.of("linear", "smooth", "step")) {
            Texture fade = NodeRig.node("gradient")
                    .set(
                            "colors",
                            "{'stops': [[0, '#ff0000'], [0.7, '#0000ff00']], 'interpolation': '" + interpolation + "'}")
                    .set("repeat", 3)
                    .render();
            for (int x = 0; x < 64; x++) {
                Rgba color = fade.pixel(x, 0);
                assertThat(color.red() * color.alpha()).isCloseTo(color.alpha(), within(1e-4f));
                assertThat(color.blue() * color.alpha()).isCloseTo(0, within(1e-4f));
            }
        }
    }

    @Test
    void colourSurvivesBetweenClearStops() {
        Texture hidden = NodeRig.node("gradient")
                .set("colors", "{'stops': [[0, '#00000000'], [1, '#ffffff00']]}")
                .render();
        Expect.pixels(hidden, Channels.GREY_ALPHA, 1, (x, y, plane) -> plane == 0 ? (x + 0.5) / 64 : 0);
    }
}
