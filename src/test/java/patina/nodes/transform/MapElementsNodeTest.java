package patina.nodes.transform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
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
import patina.texture.Texture;

class MapElementsNodeTest {
    /** Red and green are each pixel's own place. */
    private static final Texture PLACES =
            Pictures.of(64, 64, Channels.RGB, (x, y, plane) -> plane == 2 ? 0 : ((plane == 0 ? x : y) + 0.5) / 64);

    private static NodeRig tiles(int count) {
        return NodeRig.node("bricks")
                .set("bond", "stack")
                .set("count", count)
                .set("mortar", 0)
                .set("corner", 0);
    }

    private static NodeRig mapping(Texture image, NodeRig pattern) {
        Texture uv = pattern.size(image.width(), image.height()).render("uv");
        return NodeRig.node("map-elements").input("image", image).input("uv", uv);
    }

    @Test
    void readsTheImageAtRedAndGreenRightUpToEachBorder() {
        Expect.pixels(mapping(PLACES, tiles(4)).render(), Channels.RGBA, 2, (x, y, plane) -> switch (plane) {
            case 0 -> (x % 16 + 0.5) / 16;
            case 1 -> (y % 16 + 0.5) / 16;
            default -> plane - 2;
        });
    }

    @Test
    void scalesAndTurnsClockwiseAboutTheMiddle() {
        Texture mapped =
                mapping(PLACES, tiles(4)).set("scale", 2).set("rotation", 90).render();
        assertThat(Pictures.at(mapped, 3, 5, 0)).isCloseTo(0.5 + (5.5 / 16 - 0.5) / 2, within(2e-4));
        assertThat(Pictures.at(mapped, 3, 5, 1)).isCloseTo(0.5 - (3.5 / 16 - 0.5) / 2, within(2e-4));
    }

    @Test
    void theJointsShowTheBackground() {
        NodeRig rig = mapping(PLACES, tiles(4).set("mortar", 0.1));
        assertThat(rig.render().pixel(16, 8).alpha()).isZero();
        assertThat(rig.set("background", "#ff0000").render().pixel(16, 8)).isEqualTo(new Rgba(1, 0, 0, 1));
    }

    @Test
    void averagesWhatShrinksAcrossAPlankAndKeepsWhatRunsAlongIt() {
        Texture stripes = Pictures.of(64, 64, Channels.RGB, (x, y, plane) -> (plane == 0 ? x : y / 2) % 2);
        Texture mapped = mapping(stripes, tiles(1).set("count", "[1, 8]")).render();
        Expect.pixels(mapped, Channels.RGBA, 40, (x, y, plane) -> plane == 0 ? x % 2 : plane == 3 ? 1 : 0.5);
    }

    @Test
    void eachElementGetsItsOwnPart() {
        Texture mapped = mapping(PLACES, tiles(4))
                .set("offset-random", 1)
                .set("scale", 4)
                .render();
        Set<Rgba> middles = new HashSet<>();
        for (int tile = 0; tile < 16; tile++) {
            middles.add(mapped.pixel(tile % 4 * 16 + 8, tile / 4 * 16 + 8));
        }
        assertThat(middles).hasSize(16);
    }

    @ParameterizedTest
    @CsvSource({"opengl, -1", "directx, 1"})
    void normalsLeanDownTheSlopeOfEachTurnedAndMirroredElement(String vectors, int green) {
        // The picture's red rises to the right, so as a height its normals lean to the left.
        NodeRig parquet = tiles(1).set("bond", "basket").set("ratio", 4).set("repeat", 1);
        NodeRig rig = mapping(PLACES, parquet).set("rotation-random", 180).set("rotation-step", 90);
        Texture height = rig.set("mirror-random", true).render();
        Texture normals = rig.input("image", Pictures.flat(64, 64, new Rgba(0.2f, 0.5f, 0.9f, 1)))
                .set("vectors", vectors)
                .render();
        Set<String> directions = new HashSet<>();
        for (int y = 3; y < 64; y += 8) {
            for (int x = 3; x < 64; x += 8) {
                long right = Math.round(Math.signum(
                        Math.rint(200 * (Pictures.at(height, x + 1, y, 0) - Pictures.at(height, x, y, 0)))));
                long down = Math.round(Math.signum(
                        Math.rint(200 * (Pictures.at(height, x, y + 1, 0) - Pictures.at(height, x, y, 0)))));
                assertThat(Pictures.at(normals, x, y, 0)).isCloseTo(0.5 - 0.3 * right, within(0.002));
                assertThat(Pictures.at(normals, x, y, 1)).isCloseTo(0.5 - 0.3 * down * green, within(0.002));
                directions.add(right + " " + down);
            }
        }
        assertThat(directions).hasSize(4);
    }

    @Test
    void movesEveryMapOfAMaterialAndTurnsItsNormals() {
        Graph graph = Graphs.of("""
                {'id': 'tiles', 'type': 'bricks', 'params': {'bond': 'stack', 'count': 2, 'mortar': 0.125}},
                {'id': 'left', 'type': 'flat', 'params': {'color': [0.2, 0.5, 0.9]}},
                {'id': 'white', 'type': 'flat', 'params': {'color': '#ffffff'}},
                {'id': 'slab', 'type': 'material', 'inputs': {'normal': 'left', 'height': 'white'}},
                {'id': 'laid', 'type': 'map-elements', 'inputs': {'image': 'slab', 'uv': 'tiles.uv'},
                 'params': {'rotation': 90}},
                {'id': 'maps', 'type': 'maps', 'inputs': {'material': 'laid'}}""");
        Texture height = Graphs.render(graph, "maps.height");
        assertThat(height.pixel(8, 8)).isEqualTo(Rgba.WHITE);
        assertThat(height.pixel(0, 8)).isEqualTo(Rgba.BLACK);
        Texture normal = Graphs.render(graph, "maps.normal");
        assertThat(Pictures.at(normal, 8, 8, 1)).isCloseTo(0.8, within(0.002));
        assertThat(Pictures.at(normal, 0, 8, 2)).isEqualTo(1);
    }

    @Test
    void theRoundingOfALargeElementsUvDoesNotShowAsSteps() {
        // Each pixel is 8.4 steps of the map, so unsmoothed slopes would swing between 8 and 9, by 12 in 100.
        Texture uv = Pictures.of(4096, 2, Channels.RGB, (x, y, plane) -> plane == 0 ? x * 8.4 / 32767 : 0.5);
        Texture ramps = Pictures.of(4096, 2, Channels.GREY, (x, y, plane) -> x % 128 / 128.0);
        Texture mapped = NodeRig.node("map-elements")
                .input("image", ramps)
                .input("uv", uv)
                .render();
        double slope = 8.4 / 32767 * 4096 / 128;
        for (int x = 10; x < 110; x++) {
            assertThat(Pictures.at(mapped, x + 1, 0, 0) - Pictures.at(mapped, x, 0, 0))
                    .isCloseTo(slope, within(0.02 * slope));
        }
    }
}
