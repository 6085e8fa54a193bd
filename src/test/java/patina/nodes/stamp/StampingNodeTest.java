package patina.nodes.stamp;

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

class StampingNodeTest {
    private static NodeRig grid(Object count, Object scale) {
        return NodeRig.node("tile-sampler").set("count", count).set("scale", scale);
    }

    private static NodeRig discs(int count, double size) {
        return NodeRig.node("scatter")
                .set("count", count)
                .set("size", size)
                .set("shape", "disc")
                .set("size-random", 0)
                .set("brightness-random", 0);
    }

    private static Texture rightHalf(double level) {
        return Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> x < 32 ? 0 : level);
    }

    @Test
    void oneStampOfFullSizeIsThePictureAndTurnsClockwise() {
        Texture picture = Pictures.random(20, 20, Channels.RGB, 1);
        NodeRig rig = grid(1, 1).input("stamp", picture);
        assertThat(Pictures.stepsApart(rig.render(), picture)).isLessThanOrEqualTo(1);
        Texture turned = Pictures.of(20, 20, Channels.RGB, (x, y, plane) -> Pictures.at(picture, y, 19 - x, plane));
        assertThat(Pictures.stepsApart(rig.set("rotation", 90).render(), turned))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void theBuiltInDomeIsAHemisphere() {
        Texture dome = grid(1, 1).render();
        assertThat(Pictures.at(dome, 50, 40, 0))
                .isCloseTo(Math.sqrt(1 - (18.5 * 18.5 + 8.5 * 8.5) / 1024), within(1e-4));
    }

    @Test
    void noPartOfAStampIsLostAtTheSeamsOrBetweenBands() {
        for (int seed = 0; seed < 10; seed++) {
            Texture sum = discs(1, 0)
                    .set("size", "[0.5, 0.2]")
                    .set("seed", seed)
                    .size(100, 70)
                    .render();
            assertThat(Pictures.mean(sum, 0) * 7000).isCloseTo(Math.PI * 25 * 10, within(4.0));
        }
    }

    @Test
    void stampsSmallerThanAPixelKeepTheirShareOfTheLight() {
        Texture dust = discs(2000, 0.004).set("mode", "add").render();
        assertThat(Pictures.mean(dust, 0) / (2000 * Math.PI * 0.002 * 0.002)).isCloseTo(1, within(0.2));
    }

    @Test
    void aShrunkenPictureIsAveraged() {
        Texture checks = Pictures.of(256, 256, Channels.GREY, (x, y, plane) -> 0.2 + 0.6 * ((x + y) % 2));
        Texture small = grid(32, 1).input("stamp", checks).render();
        assertThat(Pictures.stepsApart(small, Pictures.flat(256, 256, Rgba.grey(0.5f))))
                .isLessThan(Samples.ONE / 100);
    }

    @Test
    void modesCombineAStampWithTheBackground() {
        Map.of("max", 0.5, "over", 0.2, "add", 0.7, "subtract", 0.3, "min", 0.2).forEach((mode, expected) -> {
            Texture result = grid(1, 1)
                    .input("stamp", rightHalf(0.2))
                    .set("background-color", "[0.5, 0.5, 0.5]")
                    .set("mode", mode)
                    .render();
            assertThat(Pictures.at(result, 50, 9, 0)).as(mode).isCloseTo(expected, within(1e-4));
            assertThat(Pictures.at(result, 9, 9, 0))
                    .as("where black is cut out")
                    .isCloseTo(0.5, within(1e-4));
        });
    }

    @Test
    void aClearBackgroundLeavesTheStampsColourAndCover() {
        Rgba glass = new Rgba(0.8f, 0.4f, 0.2f, 0.5f);
        Texture result = grid(1, 1)
                .input("stamp", Pictures.flat(8, 8, glass))
                .set("background-color", "#00000000")
                .render();
        assertThat(Pictures.stepsApart(result, Pictures.flat(8, 8, glass))).isLessThanOrEqualTo(2);
    }

    @Test
    void eachStampHasItsOwnRandomValueOutToItsRim() {
        NodeRig rig = grid(4, 0.8).set("jitter", 0.1);
        short[] random = rig.render("random").plane(0);
        short[] mask = rig.render("mask").plane(0);
        assertThat(IntStream.range(0, mask.length)
                        .filter(i -> mask[i] > 0)
                        .map(i -> random[i])
                        .distinct())
                .hasSize(16)
                .doesNotContain(0);
        assertThat(random[0]).isZero();
    }

    @Test
    void mapsAreReadAtTheCentreOfEachStamp() {
        Texture sparse = grid(2, 1)
                .set("shape", "square")
                .input("density-map", rightHalf(1))
                .render();
        assertThat(Pictures.stepsApart(sparse, rightHalf(1))).isZero();
        Texture dim = grid(2, 1)
                .set("shape", "square")
                .input("brightness-map", rightHalf(0.4))
                .render();
        assertThat(Pictures.stepsApart(dim, rightHalf(0.4))).isLessThanOrEqualTo(1);
        Texture small = grid(2, 1)
                .set("shape", "square")
                .input("size-map", rightHalf(0.5))
                .render();
        assertThat(Pictures.mean(small, 0)).isCloseTo(0.125, within(1e-3));
        Texture bars = grid(2, "[1, 0.2]")
                .set("shape", "square")
                .input("rotation-map", rightHalf(0.25))
                .render();
        assertThat(List.of(bars.pixel(3, 16), bars.pixel(48, 3), bars.pixel(35, 16)))
                .containsExactly(Rgba.WHITE, Rgba.WHITE, Rgba.BLACK);
    }

    @Test
    void rowsOverlapAcrossTheSeamAsTheyDoElsewhere() {
        Texture slope = Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> 0.1 + y / 80.0);
        Texture roof = grid(4, "[1, 2]")
                .input("stamp", slope)
                .set("mode", "over")
                .set("on-top", "upper")
                .render();
        Texture moved = Pictures.of(64, 64, Channels.GREY, (x, y, plane) -> Pictures.at(roof, x, (y + 16) % 64, 0));
        assertThat(Pictures.stepsApart(roof, moved)).isLessThanOrEqualTo(1);
        assertThat(Pictures.mean(roof, 0)).as("only lower halves show").isGreaterThan(0.65);
    }

    @Test
    void evennessLessensOverlap() {
        NodeRig rig = discs(150, 0.06).size(128, 128);
        double area = 150 * Math.PI * 0.03 * 0.03;
        assertThat(Pictures.mean(rig.set("evenness", 0).render(), 0)).isCloseTo(1 - Math.exp(-area), within(0.02));
        assertThat(Pictures.mean(rig.set("evenness", 1).render(), 0)).isCloseTo(area, within(0.01));
    }

    @Test
    void moreStampsLeaveTheFirstOnesInPlace() {
        short[] few = discs(20, 0.1).render().plane(0);
        short[] more = discs(60, 0.1).render().plane(0);
        assertThat(IntStream.range(0, few.length).filter(i -> more[i] < few[i])).isEmpty();
        assertThat(more).isNotEqualTo(few);
    }

    @Test
    void roundStampsStayRoundOnAnyTexture() {
        for (int[] size : new int[][] {{192, 96}, {96, 192}, {128, 128}}) {
            Texture disc = NodeRig.node("shape")
                    .set("radius", 0.2)
                    .size(size[0], size[1])
                    .render();
            for (NodeRig rig : List.of(
                    grid(1, 0.5).set("shape", "disc"), grid("[3, 1]", 0.9).set("shape", "disc"))) {
                assertRound(rig.size(size[0], size[1]).render());
                assertRound(rig.input("stamp", disc).render());
            }
        }
    }

    /** Measures the stamp at the centre of the picture along both axes. */
    private static void assertRound(Texture picture) {
        int x = picture.width() / 2;
        int y = picture.height() / 2;
        long right = IntStream.range(0, picture.width() / 2)
                .takeWhile(i -> Pictures.at(picture, x + i, y, 0) > 0.5)
                .count();
        long down = IntStream.range(0, picture.height() / 2)
                .takeWhile(i -> Pictures.at(picture, x, y + i, 0) > 0.5)
                .count();
        assertThat(down).isGreaterThan(4).isCloseTo(right, within(1L));
    }

    @Test
    void aScatteredPictureKeepsItsProportions() {
        for (int[] size : new int[][] {{192, 96}, {96, 192}}) {
            Texture disc = NodeRig.node("shape")
                    .set("radius", 0.2)
                    .size(size[0], size[1])
                    .render();
            Texture stamp =
                    discs(1, 0.5).set("rotation-random", 0).input("stamp", disc).render();
            assertThat(Pictures.mean(stamp, 0)).isCloseTo(Pictures.mean(disc, 0) / 4, within(0.002));
        }
    }

    @Test
    void aStampFillsItsCellOnlyIfAsked() {
        NodeRig squares = grid("[2, 4]", 1).set("shape", "square");
        assertThat(Pictures.mean(squares.render(), 0)).isCloseTo(0.5, within(1e-3));
        assertThat(Pictures.mean(squares.set("fill-cell", true).render(), 0)).isCloseTo(1, within(1e-3));
    }
}
