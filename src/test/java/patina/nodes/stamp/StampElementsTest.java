package patina.nodes.stamp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Stamps' coordinates, sheets, heights and layouts along a line. */
class StampElementsTest {
    private static final Texture RED = Pictures.flat(64, 64, new Rgba(0.8f, 0, 0, 1));

    @Test
    void uvIsThePlaceOnTheTurnedStampEvenAcrossTheSeam() {
        NodeRig rig = squares(2).set("offset", 0.5).set("rotation", 90);
        Texture random = rig.render("random");
        Expect.pixels(rig.render("uv"), Channels.RGBA, 2, (x, y, plane) -> switch (plane) {
            case 0 -> (y % 32 + 0.5) / 32;
            case 1 -> 1 - ((x + y / 32 * 16) % 32 + 0.5) / 32;
            case 2 -> Pictures.at(random, x, y, 0);
            default -> 1;
        });
    }

    @Test
    void aPixelOfUvBelongsToOneStampOrToNone() {
        NodeRig rig = NodeRig.node("scatter").set("count", 12).set("size", 0.4);
        Texture uv = rig.render("uv");
        Texture mask = rig.render("mask");
        Set<Short> owners = new HashSet<>();
        for (int i = 0; i < 64 * 64; i++) {
            assertThat(uv.alphaPlane()[i]).isIn((short) 0, Short.MAX_VALUE);
            if (uv.alphaPlane()[i] > 0) {
                owners.add(uv.plane(2)[i]);
            }
        }
        assertThat(owners).hasSizeBetween(8, 12);
        assertThat(Pictures.mean(uv, 3)).isCloseTo(Pictures.mean(mask, 0), within(0.01));
    }

    @Test
    void eachStampShowsOnePictureOfASheet() {
        Texture sheet = Pictures.of(64, 64, Channels.GREY, (x, y, p) -> 0.2 + x / 32 * 0.2 + y / 32 * 0.4);
        Texture stamped = squares(8).input("stamp", sheet).set("sheet", 2).render();
        Expect.pixels(stamped, Channels.GREY, 1, (x, y, p) -> Pictures.at(stamped, x / 8 * 8, y / 8 * 8, 0));
        Set<Long> seen = new HashSet<>();
        for (int cell = 0; cell < 64; cell++) {
            seen.add(Math.round(100 * Pictures.at(stamped, cell % 8 * 8, cell / 8 * 8, 0)));
        }
        assertThat(seen).containsExactlyInAnyOrder(20L, 40L, 60L, 80L);
    }

    @Test
    void aRestingStampSpansWhatIsLeftAboveTheGround() {
        Texture resting = squares(1)
                .input("stamp", Pictures.flat(64, 64, Rgba.grey(0.25f)))
                .input("background", Pictures.flat(64, 64, Rgba.grey(0.6f)))
                .set("rest", 1)
                .render();
        Expect.color(resting, 0.7, 0.7, 0.7, 1);
    }

    @Test
    void aTiltedStampIsAPlaneAndItsNormalsLeanDownIt() {
        NodeRig rig = squares(1).set("tilt-random", 1).set("rotation", 90).set("mirror-random", true);
        for (int seed = 0; seed < 4; seed++) {
            Texture plane = rig.set("seed", seed).render();
            double right = (Pictures.at(plane, 63, 0, 0) - Pictures.at(plane, 0, 0, 0)) / 63;
            double down = (Pictures.at(plane, 0, 63, 0) - Pictures.at(plane, 0, 0, 0)) / 63;
            assertThat(Math.hypot(right, down) * 64).isGreaterThan(0.02);
            Expect.pixels(plane, Channels.GREY, 3, (x, y, p) -> 0.5 + (x - 31.5) * right + (y - 31.5) * down);

            Rgba normal = squares(1)
                    .set("tilt-random", 1)
                    .set("rotation", 90)
                    .set("mirror-random", true)
                    .set("seed", seed)
                    .input("stamp", Pictures.flat(64, 64, new Rgba(0.5f, 0.5f, 1, 1)))
                    .set("vectors", "directx")
                    .render()
                    .pixel(32, 32);
            assertThat((0.5 - normal.red()) / (normal.blue() - 0.5)).isCloseTo(64 * right, within(0.002));
            assertThat((0.5 - normal.green()) / (normal.blue() - 0.5)).isCloseTo(64 * down, within(0.002));
        }
    }

    @Test
    void liftBleachesColoursOnlyInTheFirstVersion() {
        NodeRig rig = squares(4).input("stamp", RED).set("lift-random", 0.8);
        Expect.color(rig.render(), 0.8, 0, 0, 1);
        assertThat(Pictures.mean(rig.version(1).render(), 1)).isGreaterThan(0.2);

        NodeRig strewn = NodeRig.node("scatter").input("stamp", RED).set("lift-random", 0.8);
        assertThat(Pictures.mean(strewn.render(), 1)).isZero();
        Expect.same(strewn.render("random"), strewn.version(1).render("random"), 0);
    }

    @Test
    void stampsOnACircleTurnWithIt() {
        Texture ring = bars(4).set("layout", "circle").set("radius", 0.25).render();
        Expect.pixels(
                ring,
                Channels.GREY,
                40,
                (x, y, p) -> Math.max(
                        Math.max(bar(x - 32, y - 16), bar(x - 32, y - 48)),
                        Math.max(bar(y - 32, x - 16), bar(y - 32, x - 48))));
    }

    @Test
    void stampsAlongAPathAreEvenlySpacedFromEndToEnd() {
        NodeRig rig = bars(3).set("layout", "path").set("points", "[[0.25, 0.25], [0.5, 0.25], [0.5, 0.75]]");
        Expect.pixels(
                rig.render(),
                Channels.GREY,
                40,
                (x, y, p) -> Math.max(bar(x - 16, y - 16), Math.max(bar(y - 24, x - 32), bar(y - 48, x - 32))));
        Expect.pixels(
                rig.set("follow", false).render(),
                Channels.GREY,
                40,
                (x, y, p) -> Math.max(bar(x - 16, y - 16), Math.max(bar(x - 32, y - 24), bar(x - 32, y - 48))));
    }

    @Test
    void clearanceKeepsStampsOffEachOtherEvenAcrossTheSeams() {
        NodeRig rig = NodeRig.node("scatter")
                .size(160, 96)
                .set("count", 300)
                .set("size", 0.2)
                .set("shape", "disc")
                .set("mode", "add")
                .set("brightness-random", 0)
                .input("brightness-map", Pictures.flat(160, 96, Rgba.grey(0.25f)));
        assertThat(layers(rig)).isGreaterThan(2);
        assertThat(layers(rig.set("clearance", 1))).isCloseTo(1, within(0.01));
        assertThat(Pictures.mean(rig.render("mask"), 0)).isGreaterThan(0.55);
    }

    @Test
    void fullSkewMakesHalfTheSizeEightTimesAsLikely() {
        NodeRig rig = squares(48).size(384, 384).set("size-random", 0.75);
        // The mean of s^2 for s in 1/4..1: evenly spread, and with a density in proportion to s^-3.
        assertThat(Pictures.mean(rig.render("mask"), 0)).isCloseTo(7 / 16.0, within(0.015));
        assertThat(Pictures.mean(rig.set("size-skew", 1).render("mask"), 0))
                .isCloseTo(Math.log(4) / 7.5, within(0.015));
    }

    @Test
    void heightCanFollowSize() {
        NodeRig rig = squares(1).input("size-map", Pictures.flat(64, 64, Rgba.grey(0.5f)));
        assertThat(Pictures.at(rig.render(), 32, 32, 0)).isEqualTo(1);
        assertThat(Pictures.at(rig.set("height-by-size", 1).render(), 32, 32, 0))
                .isCloseTo(0.5, within(1e-3));
    }

    /** How many stamps of a quarter's brightness lie on the average covered pixel. */
    private static double layers(NodeRig added) {
        return 4 * Pictures.mean(added.render(), 0) / Pictures.mean(added.render("mask"), 0);
    }

    private static NodeRig squares(int count) {
        return NodeRig.node("tile-sampler").set("count", count).set("scale", 1).set("shape", "square");
    }

    /** Stamps of 8 by 4 pixels. */
    private static NodeRig bars(int count) {
        return NodeRig.node("scatter")
                .set("count", count)
                .set("shape", "square")
                .set("size", "[0.125, 0.0625]")
                .set("size-random", 0)
                .set("rotation-random", 0)
                .set("brightness-random", 0);
    }

    private static double bar(int along, int across) {
        return along >= -4 && along < 4 && across >= -2 && across < 2 ? 1 : 0;
    }
}
