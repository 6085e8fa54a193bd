package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Flat, checker, stripes, hexagons and Truchet tiles, against their geometry. */
class RegularPatternsTest {
    @Test
    void flatUsesTheFewestChannels() {
        assertThat(NodeRig.node("flat").render().channels()).isEqualTo(Channels.GREY);
        assertThat(NodeRig.node("flat").set("color", "#ff000000").render().pixel(3, 3))
                .isEqualTo(new Rgba(1, 0, 0, 0));
    }

    @Test
    void checkerSquaresAlternate() {
        Texture expected = Pictures.of(32, 16, Channels.GREY, (x, y, plane) -> (x / 4 + y / 2 + 1) % 2);
        assertThat(Pictures.stepsApart(NodeRig.node("checker").size(32, 16).render(), expected))
                .isZero();
    }

    @Test
    void patternsFinerThanAPixelBecomeTheirAverage() {
        assertThat(Pictures.at(NodeRig.node("checker").set("count", 256).render(), 5, 9, 0))
                .isCloseTo(0.5, within(1e-4));
        Texture stripes =
                NodeRig.node("stripes").set("count", 128).set("duty", 0.25).render();
        assertThat(Pictures.at(stripes, 5, 9, 0)).isCloseTo(0.25, within(1e-4));
    }

    @Test
    void slantedSineStripesAreAPlaneWave() {
        Texture expected = Pictures.of(
                256,
                128,
                Channels.GREY,
                (x, y, plane) -> 0.5 - Math.cos(2 * Math.PI * (2 * (x + 0.5) / 256 - (y + 0.5) / 128)) / 2);
        NodeRig stripes =
                NodeRig.node("stripes").set("wave", "sine").set("count", 2).set("slant", -1);
        assertThat(Pictures.stepsApart(stripes.size(256, 128).render(), expected))
                .isLessThanOrEqualTo(4);
    }

    @Test
    void hexagonJointsHaveTheAreaOfARegularHoneycombs() {
        Texture mortar =
                NodeRig.node("hexagons").set("count", "[13, 30]").size(200, 400).render("mortar");
        assertThat(Pictures.mean(mortar, 0)).isCloseTo(1 - Math.pow(1 - 0.01 * 13, 2), within(0.003));
    }

    @Test
    void flatToppedHexagonsAreTheTranspose() {
        Texture pointed = NodeRig.node("hexagons").render("random");
        Texture flat = NodeRig.node("hexagons").set("flat-top", true).render("random");
        assertThat(flat.pixel(4, 32)).isEqualTo(pointed.pixel(32, 4));
        assertThat(flat.pixel(1, 13)).isEqualTo(pointed.pixel(13, 1));
    }

    @Test
    void truchetTilesHoldTwoQuarterCirclesOrHalfASquare() {
        NodeRig tiles = NodeRig.node("truchet").size(200, 200);
        assertThat(Pictures.mean(tiles.render(), 0)).isCloseTo(Math.PI / 2 * 0.25, within(0.003));
        assertThat(Pictures.mean(tiles.set("motif", "triangles").render(), 0)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void unturnedDiagonalsJoinIntoUnbrokenLines() {
        Texture lines = NodeRig.node("truchet")
                .set("motif", "diagonals")
                .set("balance", 0)
                .size(128, 128)
                .render();
        Texture first =
                Pictures.of(128, 128, Channels.GREY, (x, y, p) -> Pictures.at(lines, (x - y + 128) % 128, 0, 0));
        assertThat(Pictures.stepsApart(lines, first)).isLessThanOrEqualTo(1);
        assertThat(Pictures.mean(lines, 0)).isCloseTo(Math.sqrt(2) * 0.25, within(0.01));
    }

    @Test
    void dotsKeepTheirAreaWhenSmallerThanAPixel() {
        NodeRig dots =
                NodeRig.node("dots").set("count", 40).set("size-random", 0).set("opacity-random", 0);
        double area = 40 * Math.PI * 0.005 * 0.005;
        assertThat(Pictures.mean(dots.size(64, 64).render(), 0)).isCloseTo(area, within(area / 10));
        assertThat(Pictures.mean(dots.size(512, 512).render(), 0)).isCloseTo(area, within(area / 10));
    }
}
