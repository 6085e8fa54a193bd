package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

class ShapeBlendNodeTest {
    /** The left half and the top half, whose outlines cross at (50, 50). Lengths are in hundredths, so in pixels. */
    private static NodeRig halves(String mode) {
        return NodeRig.node("shape-blend")
                .input("base", Pictures.of(100, 100, Channels.GREY, (x, y, plane) -> x < 50 ? 1 : 0))
                .input("layer", Pictures.of(100, 100, Channels.GREY, (x, y, plane) -> y < 50 ? 1 : 0))
                .set("mode", mode)
                .set("radius", 0.1)
                .set("range", 0.1);
    }

    @ParameterizedTest
    @CsvSource({"union, 60, 60, -1", "intersect, 40, 40, 1", "subtract, 40, 60, 1"})
    void theCornerBecomesACircleOfTheRadius(String mode, int centreX, int centreY, int inside) {
        Texture distance = halves(mode).render("distance");
        for (int y = Math.min(50, centreY); y < Math.max(50, centreY); y++) {
            for (int x = Math.min(50, centreX); x < Math.max(50, centreX); x++) {
                double depth = inside * (10 - Math.hypot(x + 0.5 - centreX, y + 0.5 - centreY));
                assertThat(Pictures.at(distance, x, y, 0) > 0.5).isEqualTo(depth > 0);
            }
        }
    }

    @Test
    void theBevelRisesFromTheGrownOutline() {
        Texture height = halves("union")
                .set("grow", 0.03)
                .set("bevel", 0.05)
                .set("profile", "linear")
                .render();
        for (int x = 40; x < 60; x++) {
            assertThat(Pictures.at(height, x, 75, 0))
                    .isCloseTo(Math.max(0, Math.min(1, (53 - x - 0.5) / 5)), within(0.002));
        }
    }
}
