package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

class MorphologyNodeTest {
    private static NodeRig morphology(Texture image, double pixels) {
        return NodeRig.node("morphology").input("image", image).set("radius", pixels / image.width());
    }

    private static Texture band(double level) {
        return Pictures.of(64, 8, Channels.GREY, (x, y, plane) -> x < 20 ? level : 0);
    }

    @Test
    void rectanglesMatchANaiveSearch() {
        Texture image = Pictures.random(32, 21, Channels.RGB, 1);
        for (String shape : List.of("square", "horizontal", "vertical")) {
            for (int radius : new int[] {0, 1, 2, 5, 14}) {
                int across = shape.equals("vertical") ? 0 : radius;
                int down = shape.equals("horizontal") ? 0 : radius;
                Texture expected = Pictures.of(32, 21, Channels.RGB, (x, y, plane) -> {
                    double least = 1;
                    for (int j = -down; j <= down; j++) {
                        for (int i = -across; i <= across; i++) {
                            least = Math.min(
                                    least,
                                    Pictures.at(image, Math.floorMod(x + i, 32), Math.floorMod(y + j, 21), plane));
                        }
                    }
                    return least;
                });
                assertThat(Pictures.stepsApart(
                                morphology(image, radius)
                                        .set("shape", shape)
                                        .set("mode", "erode")
                                        .render(),
                                expected))
                        .isZero();
            }
        }
    }

    @Test
    void aDotGrowsIntoADiscWithoutHoles() {
        Texture dot = Pictures.of(128, 100, Channels.GREY, (x, y, plane) -> x + y == 0 ? 1 : 0);
        for (int radius = 1; radius < 48; radius++) {
            Texture disc = morphology(dot, radius).render();
            for (int i = 0; i < 128 * 100; i++) {
                double distance = Math.hypot(Math.min(i % 128, 128 - i % 128), Math.min(i / 128, 100 - i / 128));
                if (Math.abs(distance - radius) > 0.75 + 0.03 * radius) {
                    assertThat(disc.plane(0)[i]).isEqualTo(distance < radius ? Samples.ONE : 0);
                }
            }
        }
    }

    @Test
    void aFractionOfAPixelMovesAnEdgeByThatFraction() {
        assertThat(Pictures.mean(morphology(band(1), 2.25).render(), 0)).isCloseTo(24.5 / 64, within(1e-4));
    }

    @Test
    void openingRemovesSpecksAndClosingFillsGaps() {
        Texture flawed =
                Pictures.of(64, 8, Channels.GREY, (x, y, plane) -> (x < 20) != (y == 3 && x % 30 == 10) ? 1 : 0);
        Texture opened =
                morphology(flawed, 1).set("shape", "square").set("mode", "open").render();
        assertThat(Pictures.stepsApart(
                        morphology(opened, 1)
                                .set("shape", "square")
                                .set("mode", "close")
                                .render(),
                        band(1)))
                .isZero();
        assertThat(Pictures.at(opened, 10, 3, 0)).isZero();
    }

    @Test
    void hiddenColourDoesNotSpread() {
        Texture image = Pictures.of(
                64, 8, Channels.GREY_ALPHA, (x, y, plane) -> plane == 0 ? (x < 20 ? 0.25 : 1) : x < 20 ? 1 : 0);
        Rgba grown = morphology(image, 3).render().pixel(21, 4);
        assertThat(grown.red()).isCloseTo(0.25f, within(1e-4f));
        assertThat(grown.alpha()).isEqualTo(1);
    }

    @Test
    void aStrongOutlineThinnerThanAPixelCoversOnlyItsShare() {
        Texture lines = NodeRig.node("edge-detect")
                .input("image", band(0.1))
                .set("width", 0.5 / 64)
                .set("strength", 500)
                .render();

        assertThat(Pictures.mean(lines, 0)).isCloseTo(2 * 0.5 / 64, within(1e-4));
    }

    @Test
    void outlinesHaveTheirWidthAndSide() {
        NodeRig rig = NodeRig.node("edge-detect")
                .input("image", band(0.1))
                .set("width", 4 / 64.0)
                .set("strength", 20);
        Map.of("inside", 0, "both", 2, "outside", 4).forEach((side, out) -> {
            Texture expected = Pictures.of(
                    64,
                    8,
                    Channels.GREY,
                    (x, y, plane) -> (x + out) % 64 < 4 || (x >= 16 + out && x < 20 + out) ? 1 : 0);
            assertThat(Pictures.stepsApart(rig.set("side", side).render(), expected))
                    .as(side)
                    .isZero();
        });
    }

    @Test
    void slopePeaksAtTheHeightOfAStep() {
        NodeRig rig = NodeRig.node("edge-detect")
                .input("image", band(0.5))
                .set("mode", "slope")
                .set("width", 0.125);
        assertThat(Pictures.at(rig.render(), 20, 0, 0)).isCloseTo(0.5, within(0.05));
        assertThat(Pictures.at(rig.set("invert", true).render(), 42, 0, 0)).isEqualTo(1);
    }

    @Test
    void theDiscIsWithinAPixelOfTheCircleAtAnyRadius() {
        for (double radius : new double[] {2, 4, 5, 6, 7, 9, 12.5, 16, 23, 31, 44.75, 57, 76, 100, 149, 250}) {
            int width = 512;
            int height = 2 * (int) radius + 7;
            for (int dot = 0; dot < 2; dot++) {
                int ink = dot;
                Texture image = Pictures.of(width, height, Channels.GREY, (x, y, plane) -> x + y == 0 ? ink : 1 - ink);
                short[] disc = morphology(image, radius)
                        .set("mode", ink == 1 ? "dilate" : "erode")
                        .render()
                        .plane(0);
                long wrong = IntStream.range(0, disc.length)
                        .filter(i -> {
                            double distance = Math.hypot(
                                    Math.min(i % width, width - i % width), Math.min(i / width, height - i / width));
                            return Math.abs(distance - radius) > 0.8
                                    && disc[i] != Samples.ONE * (distance < radius ? ink : 1 - ink);
                        })
                        .count();
                assertThat(wrong).as("wrong pixels at radius %s", radius).isZero();
            }
        }
    }

    @Test
    void theOutlineOfADotIsTheDisc() {
        Texture dot = Pictures.of(256, 160, Channels.GREY, (x, y, plane) -> x + y == 0 ? 1 : 0);
        Texture outline = NodeRig.node("edge-detect")
                .input("image", dot)
                .set("width", 0.5)
                .render();
        assertThat(Pictures.stepsApart(outline, morphology(dot, 64).render())).isZero();
    }
}
