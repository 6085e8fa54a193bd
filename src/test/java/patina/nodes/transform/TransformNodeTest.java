package patina.nodes.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** The nodes that move a picture as a whole. */
class TransformNodeTest {
    private static final Texture NOISE = Pictures.random(12, 12, Channels.RGBA, 1);
    private static final Texture GREY = NOISE.channel(0);

    private static NodeRig on(String type, Texture image) {
        return NodeRig.node(type).input("image", image);
    }

    private static double grey(int x, int y) {
        return Pictures.at(GREY, Math.floorMod(x, 12), Math.floorMod(y, 12), 0);
    }

    @Test
    void wholePixelOffsetsMoveRightAndDownExactly() {
        Texture wide = Pictures.random(160, 20, Channels.RGBA, 2);
        Texture result = on("transform", wide).set("offset", "[0.25, 0.5]").render();
        Expect.pixels(
                result, Channels.RGBA, 0, (x, y, plane) -> Pictures.at(wide, (x + 120) % 160, (y + 10) % 20, plane));
    }

    @Test
    void aQuarterTurnIsClockwiseAndExact() {
        Expect.pixels(
                on("transform", NOISE).set("angle", 90).render(),
                Channels.RGBA,
                0,
                (x, y, plane) -> Pictures.at(NOISE, y, 11 - x, plane));
    }

    @Test
    void aNegativeScaleFlipsAndSkewSlidesRows() {
        Expect.pixels(
                on("transform", GREY).set("scale", "[-1, 1]").render(), Channels.GREY, 0, (x, y, p) -> grey(11 - x, y));
        Expect.pixels(
                on("transform", GREY).set("skew", 2).set("filter", "nearest").render(),
                Channels.GREY,
                0,
                (x, y, p) -> grey(x - 2 * y + 11, y));
    }

    @Test
    void tilingAveragesThePixelsThatEachOneCovers() {
        Texture result = on("transform", GREY).set("tiling", "[3, 1]").render();
        Expect.pixels(
                result, Channels.GREY, 1, (x, y, p) -> (grey(3 * x, y) + grey(3 * x + 1, y) + grey(3 * x + 2, y)) / 3);
    }

    @Test
    void shrinkingFineStripesGivesGreyAndNoMoire() {
        Texture stripes = Pictures.of(96, 96, Channels.GREY, (x, y, plane) -> x % 2);
        Texture result =
                on("transform", stripes).set("scale", 0.13).set("angle", 17).render();
        Expect.pixels(result, Channels.GREY, 1000, (x, y, plane) -> 0.5);
    }

    @Test
    void aClearBorderAddsAlphaAndNoDarkFringe() {
        NodeRig rig = on("transform", Pictures.flat(4, 4, Rgba.WHITE))
                .set("edge", "border")
                .set("border", "#00000000");
        Expect.color(rig.set("offset", "[0.125, 0]").render(), 1, 1, 1, 0.5);
    }

    @Test
    void mirrorCopiesOneSideOntoTheOther() {
        NodeRig rig = on("mirror", GREY);
        Expect.pixels(rig.render(), Channels.GREY, 0, (x, y, p) -> grey(Math.min(x, 11 - x), y));
        Expect.pixels(
                rig.set("axis", "y").set("flip", true).render(),
                Channels.GREY,
                0,
                (x, y, p) -> grey(x, Math.max(y, 11 - y)));
        Expect.pixels(
                rig.set("axis", "angled").set("angle", -45).render(),
                Channels.GREY,
                1,
                (x, y, p) -> grey(Math.max(x, y), Math.min(x, y)));
    }

    @Test
    void repeatPilesUpItsCopies() {
        NodeRig rig = on("repeat", GREY).set("count", 3).set("angle", 0).set("offset", "[0.25, 0]");
        Expect.pixels(
                rig.render(),
                Channels.GREY,
                0,
                (x, y, p) -> Math.max(grey(x, y), Math.max(grey(x - 3, y), grey(x - 6, y))));
        rig.set("average", true).set("fade", "[0.5, 0.5, 0.5]");
        Expect.pixels(
                rig.render(),
                Channels.GREY,
                1,
                (x, y, p) -> (grey(x, y) + grey(x - 3, y) / 2 + grey(x - 6, y) / 4) / 3);
    }

    @Test
    void eachDoublingOfARepeatDoublesTheCopies() {
        NodeRig rig = on("repeat", GREY).set("angle", 0).set("offset", "[0.25, 0.5]");
        Expect.same(
                rig.set("count", 1).set("doublings", 2).render(),
                rig.set("count", 4).set("doublings", 0).render(),
                0);
    }

    @Test
    void pixelateAveragesOrPicksEachCell() {
        NodeRig rig =
                on("pixelate", GREY).set("square", false).set("columns", 4).set("rows", 12);
        Expect.pixels(
                rig.render(),
                Channels.GREY,
                1,
                (x, y, p) -> (grey(x / 3 * 3, y) + grey(x / 3 * 3 + 1, y) + grey(x / 3 * 3 + 2, y)) / 3);
        Expect.pixels(rig.set("sample", "center").render(), Channels.GREY, 0, (x, y, p) -> grey(x / 3 * 3 + 1, y));
    }

    @Test
    void versionOneOfEvenLightSubtractsASlope() {
        Texture lit = Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> x / 128.0 + y % 2 * 0.25);
        Texture result =
                on("make-tileable", lit).version(1).set("even-light", 1).render();
        assertThat(Pictures.at(result, 44, 32, 0)).isCloseTo(Pictures.at(result, 20, 32, 0), within(0.005));
        assertThat(Pictures.at(result, 32, 33, 0) - Pictures.at(result, 32, 32, 0))
                .isCloseTo(0.25, within(0.005));
    }

    @Test
    void aWaveletStepHoldsMeansThenHalfDifferences() {
        Texture pair = Pictures.of(2, 1, Channels.GREY, (x, y, plane) -> x == 0 ? 0.8 : 0.4);
        Expect.pixels(
                on("wavelet", pair).set("steps", 1).render(), Channels.GREY, 1, (x, y, plane) -> x == 0 ? 0.6 : 0.7);
    }

    @Test
    void decodingAWaveletRebuildsThePictureAtOddSizes() {
        Texture image = Pictures.random(13, 7, Channels.RGBA, 3);
        Texture encoded = on("wavelet", image).set("steps", 3).render();
        // Each step rounds four numbers by up to half a step, and the rebuilt pixel adds them all.
        Expect.same(on("wavelet", encoded).set("steps", 3).set("mode", "decode").render(), image, 6);
    }

    @Test
    void aQuarterTurnOfATileThatIsNotSquareFitsTheTile() {
        for (int[] size : new int[][] {{120, 60}, {72, 100}}) {
            int width = size[0];
            int height = size[1];
            Texture tile = Pictures.of(
                    width, height, Channels.GREY, (x, y, p) -> waves((x + 0.5) / width, (y + 0.5) / height));
            for (int angle : new int[] {90, -90, 270, -270}) {
                int sign = Math.floorMod(angle, 360) == 90 ? 1 : -1;
                Expect.pixels(
                        on("transform", tile).set("angle", angle).render(),
                        Channels.GREY,
                        100,
                        (x, y, p) -> waves(sign * (y + 0.5) / height, -sign * (x + 0.5) / width));
            }
        }
    }

    private static double waves(double u, double v) {
        return 0.5 + 0.3 * Math.sin(2 * Math.PI * u + 1) + 0.1 * Math.sin(2 * Math.PI * v + 2);
    }

    @Test
    void aQuarterTurnOfAPictureThatDoesNotWrapKeepsItsProportions() {
        Texture wide = Pictures.random(24, 12, Channels.GREY, 3);
        Texture turned =
                on("transform", wide).set("angle", 90).set("edge", "border").render();
        Expect.pixels(turned, Channels.GREY, 0, (x, y, p) -> x < 6 || x > 17 ? 0 : Pictures.at(wide, y + 6, 17 - x, 0));
    }
}
