package patina.nodes.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.Graph;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

class SurfaceEdgeTest {
    /** A bright square in the top left corner, which a node that wraps would see from the opposite edges. */
    private static Texture corner(int width, int height) {
        return Pictures.of(width, height, Channels.GREY, (x, y, plane) -> x < 6 && y < 6 ? 1 : 0);
    }

    private static NodeRig rig(String type, String inputs, Texture picture) {
        NodeRig rig = NodeRig.node(type);
        List.of(inputs.split(" ", -1)).forEach(input -> rig.input(input, picture));
        return rig;
    }

    @ParameterizedTest
    @CsvSource({
        "normal, height",
        "normal-blend, base layer",
        "occlusion, height",
        "curvature, height",
        "distance, image",
        "bevel, image",
        "morphology, image",
        "edge-detect, image",
        "light, image normal",
        "runoff, height"
    })
    void oneEdgeDoesNotSeeTheOther(String type, String inputs) {
        Texture picture = Pictures.of(200, 120, Channels.GREY, (x, y, plane) -> x < 20 || y < 20 ? 0.3 : 0.7);
        Texture changed = Pictures.of(
                200,
                120,
                Channels.GREY,
                (x, y, plane) ->
                        x >= 190 || y >= 110 ? (x + y) % 2 * 0.2 + (x < 10 ? 0.8 : 0) : Pictures.at(picture, x, y, 0));
        assertThat(nearCorner(rig(type, inputs, changed).set("edge", "clamp")))
                .isEqualTo(nearCorner(rig(type, inputs, picture).set("edge", "clamp")));
        assertThat(nearCorner(rig(type, inputs, changed))).isNotEqualTo(nearCorner(rig(type, inputs, picture)));
    }

    private static List<Rgba> nearCorner(NodeRig rig) {
        Texture result = rig.render();
        return IntStream.range(0, 40 * 40)
                .mapToObj(i -> result.pixel(i % 40, i / 40))
                .toList();
    }

    @Test
    void distancesAreMeasuredWithinThePicture() {
        Texture result = rig("distance", "image", corner(40, 30))
                .set("range", 2)
                .set("edge", "clamp")
                .render();
        Expect.pixels(
                result, Channels.GREY, 2, (x, y, plane) -> Math.hypot(Math.max(0, x - 5), Math.max(0, y - 5)) / 80);
    }

    @Test
    void aTrimWrapsAlongOneAxisOnly() {
        Texture result = rig("distance", "image", corner(40, 30))
                .set("range", 2)
                .set("edge", "[\"wrap\", \"clamp\"]")
                .render();
        Expect.pixels(
                result,
                Channels.GREY,
                2,
                (x, y, plane) -> Math.hypot(Math.max(0, Math.min(x - 5, 40 - x)), Math.max(0, y - 5)) / 80);
    }

    @ParameterizedTest
    @CsvSource({"normal, strength, 1", "occlusion, depth, 0.02"})
    void aMaterialDerivesItsMapsWithItsEdge(String map, String param, String value) {
        Graph graph = Graphs.of("{'id': 'ramp', 'type': 'formula', 'params': {'formula': 'x'}},"
                        + "{'id': 'decal', 'type': 'material', 'inputs': {'height': 'ramp'},"
                        + " 'params': {'edge': 'clamp'}},"
                        + "{'id': 'maps', 'type': 'maps', 'inputs': {'material': 'decal'}}")
                .withSize(Size.square(32));
        NodeRig alone = rig(map, "height", Graphs.render(graph, "ramp")).set(param, value);
        Texture derived = Graphs.render(graph, "maps." + map);
        assertThat(Pictures.stepsApart(derived, alone.render())).isGreaterThan(100);
        Expect.same(derived, alone.set("edge", "clamp").render(), 0);
    }

    @Test
    void aBorderIsBlack() {
        Texture white = Pictures.flat(40, 30, Rgba.WHITE);
        Texture result = rig("distance", "image", white)
                .set("side", "inside")
                .set("range", 1)
                .set("edge", "border")
                .render();
        Expect.pixels(
                result,
                Channels.GREY,
                2,
                (x, y, plane) -> Math.min(Math.min(x + 1, 40 - x), Math.min(y + 1, 30 - y)) / 40.0);
    }

    @Test
    void mirrorIsAQuarterOfTheMirroredTile() {
        Texture picture = Pictures.random(50, 30, Channels.GREY, 1);
        Texture tile = Pictures.of(
                100,
                60,
                Channels.GREY,
                (x, y, plane) -> Pictures.at(picture, Math.min(x, 99 - x), Math.min(y, 59 - y), 0));
        Texture whole = rig("occlusion", "height", tile)
                .set("radius", 0.1)
                .set("depth", 0.02)
                .render();
        Texture result = rig("occlusion", "height", picture)
                .set("radius", 0.2)
                .set("edge", "mirror")
                .render();
        Expect.pixels(result, Channels.GREY, 2, (x, y, plane) -> Pictures.at(whole, x, y, 0));
    }

    @Test
    void theWidestTextureHasRoomForMargins() {
        Texture result = rig("distance", "image", corner(Size.MAX_SIDE, 1))
                .set("range", 0.001)
                .set("edge", "[\"clamp\", \"wrap\"]")
                .render();
        Expect.pixels(result, Channels.GREY, 2, (x, y, plane) -> Math.min(1, Math.max(0, x - 5) / 16.384));
    }

    @Test
    void tiltedNormalsGiveARampThatDoesNotWrap() {
        Texture tilted = Pictures.flat(48, 32, new Rgba(0.4f, 0.6f, 1, 1));
        Texture result =
                rig("normal-to-height", "normal", tilted).set("edge", "clamp").render();
        // A pyramid tiles, and the ramp is one of its four faces.
        Texture pyramid = Pictures.of(96, 64, Channels.RGB, (x, y, plane) -> {
            double value = Pictures.at(tilted, 0, 0, plane);
            return (plane == 0 && x >= 48) || (plane == 1 && y >= 32) ? 1 - value : value;
        });
        Texture whole = rig("normal-to-height", "normal", pyramid).render();
        Expect.pixels(result, Channels.GREY, 2, (x, y, plane) -> Pictures.at(whole, x, y, 0));
        assertThat(result.pixel(0, 0)).isEqualTo(Rgba.BLACK);
        assertThat(result.pixel(47, 31)).isEqualTo(Rgba.WHITE);
    }
}
