package patina.nodes.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.node.ShowsHandles;
import patina.node.Values;
import patina.nodes.combine.CombineNodes;
import patina.testing.Expect;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Point;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

/** The nodes that bend a picture. Each is given one whose red and green are its own coordinates. */
class WarpsTest {
    private static final int SIDE = 64;
    private static final Texture PLACES = places(SIDE);

    private static Texture places(int side) {
        return Pictures.of(
                side, side, Channels.RGB, (x, y, plane) -> plane == 2 ? 0 : ((plane == 0 ? x : y) + 0.5) / side);
    }

    private static NodeRig node(String type) {
        return NodeRig.node(type).input("image", PLACES);
    }

    private static Texture flat(float red, float green) {
        return Pictures.flat(SIDE, SIDE, new Rgba(red, green, green, 1));
    }

    /** Puts the centre on the middle of pixel (32, 32). */
    private static NodeRig centred(String type) {
        return node(type).set("center", 32.5 / SIDE);
    }

    private static void assertFetches(Texture result, int x, int y, double fromX, double fromY) {
        double[] found = {
            Pictures.at(result, x, y, 0) * result.width() - 0.5, Pictures.at(result, x, y, 1) * result.height() - 0.5
        };
        assertThat(found).containsExactly(new double[] {fromX, fromY}, within(0.05));
    }

    @Test
    void distortFetchesFromWhereTheMapPoints() {
        NodeRig rig = node("distort").input("map", flat(1, 0.25f)).set("strength", "[0.125, 0.25]");
        assertFetches(rig.render(), 20, 20, 28, 12);
        assertFetches(
                rig.input("map", flat(0.75f, 0.25f)).set("mode", "position").render(), 3, 9, 47.5, 15.5);
    }

    @Test
    void aMidGreyMapDistortsNothing() {
        Texture noise = Pictures.random(SIDE, SIDE, Channels.RGBA, 1);
        Expect.same(
                node("distort")
                        .input("image", noise)
                        .input("map", flat(0.5f, 0.5f))
                        .set("strength", 16)
                        .render(),
                noise,
                0);
    }

    @Test
    void directionalWarpMovesThePictureAlongItsAngleAcrossManyTiles() {
        NodeRig rig = node("directional-warp")
                .input("amount", flat(1, 1))
                .set("angle", 90)
                .set("distance", 10.25);
        assertFetches(rig.render(), 20, 20, 20, 12);
        assertFetches(
                rig.input("direction", flat(0.25f, 0.25f)).set("distance", 0.25).render(), 20, 20, 28, 20);
    }

    @Test
    void warpPushesDownhillByTheSameShareAtEverySize() {
        for (int side : new int[] {SIDE, 5 * SIDE}) {
            Texture image = places(side);
            NodeRig rig = NodeRig.node("warp")
                    .input("image", image)
                    .input("height", image.channel(0))
                    .set("strength", 1);
            // The height rises by 1 in a whole width: a tenth of the slope that the strength is given for.
            assertFetches(rig.render(), side / 2, side / 2, side * 0.6, side * 0.5);
        }
    }

    @Test
    void warpCanFollowContoursAndBeMasked() {
        NodeRig rig = node("warp").input("height", PLACES.channel(0)).input("mask", flat(0.5f, 0.5f));
        assertFetches(rig.set("strength", 1).set("angle", 90).render(), 32, 32, 32, 35.2);
    }

    @Test
    void twirlTurnsClockwiseAndLessTowardsTheRim() {
        Texture result = centred("twirl")
                .set("radius", 0.25)
                .set("angle", 120)
                .set("falloff", 1)
                .render();
        // Halfway out, three quarters of the angle is left.
        assertFetches(result, 32, 40, 40, 32);
        assertThat(result.pixel(50, 32)).isEqualTo(PLACES.pixel(50, 32));
    }

    @Test
    void aTwirlReachesAcrossTheSeamOnlyWhileItTiles() {
        NodeRig rig = node("twirl").set("center", "[0, 0.5]").set("radius", 0.25);
        assertThat(rig.render().pixel(58, 32)).isNotEqualTo(PLACES.pixel(58, 32));
        assertThat(rig.set("wrap", false).render().pixel(58, 32)).isEqualTo(PLACES.pixel(58, 32));
    }

    @Test
    void bulgeDoublesOrHalvesTheCentre() {
        assertFetches(centred("bulge").render(), 33, 32, 32.5, 32);
        assertFetches(centred("bulge").set("amount", -1).render(), 33, 32, 34, 32);
    }

    @Test
    void polarBendsRowsIntoRingsClockwiseFromTheTop() {
        assertFetches(centred("polar").render(), 48, 32, 15.5, 31.5);
        assertFetches(centred("polar").set("mode", "to-squares").render(), 48, 48, 23.5, 31.5);
    }

    @Test
    void polarUnrollsRingsIntoRows() {
        double turn = 2 * Math.PI * 10.5 / SIDE;
        double distance = 40.5 / 2;
        assertFetches(
                centred("polar").set("mode", "from-rings").render(),
                10,
                40,
                32 + distance * Math.sin(turn),
                32 - distance * Math.cos(turn));
    }

    @Test
    void kaleidoscopeShowsOneWedgeEverywhere() {
        NodeRig rig = centred("kaleidoscope").set("source-center", 32.5 / SIDE).set("count", 4);
        for (int[] place : new int[][] {{42, 35}, {42, 29}, {29, 42}, {22, 29}}) {
            assertFetches(rig.render(), place[0], place[1], 42, 35);
        }
        assertFetches(rig.set("mirror", false).render(), 35, 42, 42, 29);
    }

    @Test
    void squeezedStripesAreSmoothedRatherThanAliased() {
        Texture stripes = Pictures.of(SIDE, SIDE, Channels.GREY, (x, y, plane) -> x % 2);
        Texture pinched =
                centred("bulge").input("image", stripes).set("amount", -1).render();
        // Single samples at the centre would all land on black stripes.
        assertThat(Pictures.at(pinched, 32, 32, 0)).isGreaterThan(0.2);
    }

    @Test
    void aHandleEndsUpWhereItIsDragged() {
        Size size = new Size(200, 100);
        List<ShowsHandles> nodes = Stream.concat(TransformNodes.ALL.stream(), CombineNodes.ALL.stream())
                .filter(ShowsHandles.class::isInstance)
                .map(ShowsHandles.class::cast)
                .toList();
        assertThat(nodes).isNotEmpty();
        for (ShowsHandles node : nodes) {
            List<ShowsHandles.Handle> handles = node.handles(Values.DEFAULTS, size);
            for (int i = 0; i < handles.size(); i++) {
                Point to = new Point(0.8f, handles.get(i).label().equals("Radius") ? 0.5f : 0.3f);
                Point at = node.handles(handles.get(i).dragTo().apply(to), size)
                        .get(i)
                        .at();
                assertThat(new float[] {at.x(), at.y()})
                        .as("%s of %s", handles.get(i).label(), node)
                        .containsExactly(new float[] {to.x(), to.y()}, within(1e-4f));
            }
        }
    }
}
