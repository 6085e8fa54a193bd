package patina.nodes.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.algorithm.pattern.Brick;
import patina.algorithm.pattern.BrickShaper;
import patina.algorithm.pattern.ParquetBond;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

class BricksNodeTest {
    private static NodeRig square() {
        return NodeRig.node("bricks").set("bevel", 0).set("corner", 0).set("height-random", 0);
    }

    /** The lengths of the bricks that a row of the random output passes through, wrapping round. */
    private static List<Integer> lengths(Texture greys, int y) {
        List<Integer> joints = IntStream.range(0, greys.width())
                .filter(x -> Pictures.at(greys, x, y, 0) != Pictures.at(greys, (x + 1) % greys.width(), y, 0))
                .boxed()
                .toList();
        return IntStream.range(0, joints.size())
                .mapToObj(i -> Math.floorMod(joints.get((i + 1) % joints.size()) - joints.get(i), greys.width()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {50, 173})
    void jointsHaveTheirAreaEvenWhenThinnerThanAPixel(int side) {
        Texture mortar = square().size(side, side).render("mortar");
        assertThat(Pictures.mean(mortar, 0)).isCloseTo(1 - 0.96 * 0.9, within(0.003));
    }

    @Test
    void withoutJointsTheWallIsLevel() {
        assertThat(square().set("mortar", 0).size(101, 67).render().plane(0)).containsOnly(Samples.ONE);
    }

    @Test
    void runningRowsAreShiftedAndStackedOnesAreNot() {
        NodeRig wall = square().set("count", "[2, 4]").set("mortar", 0.05).size(80, 80);
        assertThat(Pictures.at(wall.render("mortar"), 40, 10, 0)).isEqualTo(1);
        assertThat(Pictures.at(wall.render("mortar"), 40, 30, 0)).isZero();
        assertThat(Pictures.at(wall.render("mortar"), 20, 30, 0)).isEqualTo(1);
        assertThat(Pictures.at(wall.set("bond", "stack").render("mortar"), 40, 30, 0))
                .isEqualTo(1);
    }

    @Test
    void shortStonesAreHalfAsLongAndKeepApart() {
        Texture greys = square().set("count", "[8, 16]")
                .set("short-stones", 0.6)
                .size(128, 16)
                .render("random");
        for (int y = 0; y < 16; y++) {
            List<Integer> lengths = lengths(greys, y);
            assertThat(lengths).isSubsetOf(8, 16).contains(8);
            for (int i = 0; i < lengths.size(); i++) {
                assertThat(lengths.get(i) + lengths.get((i + 1) % lengths.size()))
                        .isGreaterThan(16);
            }
        }
    }

    @Test
    void localCoordinatesFollowATurnedBrick() {
        List<Texture> outputs = square().set("bond", "basket")
                .set("ratio", 2)
                .set("repeat", 1)
                .size(80, 80)
                .renderAll();
        assertThat(Pictures.at(outputs.get(5), 9, 4, 0)).isZero();
        assertThat(Pictures.at(outputs.get(3), 9, 4, 0)).isCloseTo(9.5 / 40, within(1e-4));
        assertThat(Pictures.at(outputs.get(4), 9, 4, 0)).isCloseTo(4.5 / 20, within(1e-4));
        assertThat(Pictures.at(outputs.get(5), 49, 4, 0)).isEqualTo(1);
        assertThat(Pictures.at(outputs.get(3), 49, 4, 0)).isCloseTo(4.5 / 40, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHerringboneHasWholeBricksAcrossTheSeams(boolean diagonal) {
        NodeRig floor = square().set("bond", "herringbone").set("repeat", 1).set("diagonal", diagonal);
        short[] greys = floor.size(120, 120).render("random").plane(0);
        int[] areas = new int[Samples.ONE + 1];
        for (short grey : greys) {
            areas[grey]++;
        }
        assertThat(Arrays.stream(areas).filter(area -> area > 150)).hasSize(diagonal ? 24 : 12);
        assertThat(Pictures.mean(floor.render("turned"), 0)).isCloseTo(0.5, within(0.01));
    }

    @Test
    void steadyRunsGiveWhatSamplingEveryPixelGives() {
        RenderContext context = Pictures.frame(160, 160);
        Brick.Finish finish = new Brick.Finish(Axes.both(2f), 4, EdgeProfile.ROUND, 6, 1, 0.3f, 0.5f, 7);
        Supplier<Supersampler.Probe> shapers = () -> new BrickShaper(
                new ParquetBond(true, 2, 4, 4, false), new BrickShaper.Grid(0.025f, 0, 0, 0.025f), finish);
        List<Texture> fast = context.greys(6, () -> Supersampler.painter(shapers.get(), 6));
        List<Texture> slow = context.greys(6, () -> Supersampler.painter(shapers.get()::sample, 6));
        for (int i = 0; i < 6; i++) {
            assertThat(Pictures.stepsApart(fast.get(i), slow.get(i))).isLessThanOrEqualTo(1);
        }
    }
}
