package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.Graph;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Channels;
import patina.texture.Texture;

/** Materials through the nodes whose choices depend on the pixels. */
class MovedMaterialsTest {
    /** Two rough materials. In each, the metallic map repeats the height, and the roughness runs against it. */
    private static final String PARTS = """
            {'id': 'h1', 'type': 'noise'}, {'id': 'h2', 'type': 'noise', 'params': {'seed': 5}},
            {'id': 'r1', 'type': 'invert', 'inputs': {'image': 'h1'}},
            {'id': 'r2', 'type': 'invert', 'inputs': {'image': 'h2'}},
            {'id': 'red', 'type': 'flat', 'params': {'color': '#ff0000'}},
            {'id': 'blue', 'type': 'flat', 'params': {'color': '#0000ff'}},
            {'id': 'disc', 'type': 'shape'},
            {'id': 'a', 'type': 'material',
             'inputs': {'color': 'red', 'height': 'h1', 'metallic': 'h1', 'roughness': 'r1'}},
            {'id': 'b', 'type': 'material',
             'inputs': {'color': 'blue', 'height': 'h2', 'metallic': 'h2', 'roughness': 'r2'}},
            {'id': 'cut', 'type': 'material', 'inputs': {'color': 'red', 'height': 'h1', 'opacity': 'disc'}},
            {'id': 'maps', 'type': 'maps', 'inputs': {'material': 'moved'}},
            """;

    private static final String WHOLE_TILE = "'count': 1, 'scale': 1";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    make-tileable | 'image': 'a'                    | 'sharpness': 1
                    repeat        | 'image': 'a'                    | 'fade': '#ff8080', 'doublings': 1
                    repeat        | 'image': 'a'                    | 'mode': 'multiply'
                    paste         | 'base': 'b', 'layer': 'a'       | 'mode': 'lighten', 'angle': 30
                    paste         | 'base': 'b', 'layer': 'a'       | 'mode': 'add', 'opacity': 0.5
                    scatter       | 'stamp': 'a', 'background': 'b' | 'size': 0.4, 'count': 20, 'brightness-random': 0
                    tile-sampler  | 'stamp': 'a', 'background': 'b' | 'scale': 2, 'count': 3, 'mode': 'min'
                    """)
    void everyMapMovesAlike(String type, String inputs, String params) {
        Graph graph = moved(type, inputs, params);
        Texture height = Graphs.render(graph, "maps.height");
        assertThat(Pictures.stepsApart(height, Graphs.render(graph, "h1"))).isGreaterThan(1000);
        Expect.same(Graphs.render(graph, "maps.metallic"), height, 0);
        Expect.pixels(
                Graphs.render(graph, "maps.roughness"),
                Channels.GREY,
                3,
                (x, y, p) -> 1 - Pictures.at(height, x, y, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    tile-sampler | 'stamp': 'a', 'background': 'b' | 'count': 1, 'scale': 1
                    paste        | 'base': 'b', 'layer': 'a'       | 'scale': 1, 'mode': 'lighten'
                    """)
    void theHigherMaterialGivesItsColour(String type, String inputs, String params) {
        Graph graph = moved(type, inputs, params);
        Texture first = Graphs.render(graph, "h1");
        Texture second = Graphs.render(graph, "h2");
        Expect.pixels(Graphs.render(graph, "maps.color"), Channels.RGB, 1, (x, y, plane) -> {
            int lit = Pictures.at(first, x, y, 0) >= Pictures.at(second, x, y, 0) ? 0 : 2;
            return plane == lit ? 1 : 0;
        });
    }

    @Test
    void theHeightOfStampedMaterialsIsThatOfTheirStampedHeights() {
        String params = "'size': 0.4, 'count': 20, 'lift-random': 0.5";
        Expect.same(
                Graphs.render(moved("scatter", "'stamp': 'a', 'stamp-2': 'b'", params), "maps.height"),
                Graphs.render(moved("scatter", "'stamp': 'h1', 'stamp-2': 'h2'", params), "moved"),
                0);
    }

    @Test
    void randomHeightsLeaveTheColourAlone() {
        String params = "'size': 0.5, 'lift-random': 0.5, 'brightness-random': 0.9, 'tilt-random': 0.5, "
                + "'background-color': '#ff0000'";
        Expect.color(Graphs.render(moved("scatter", "'stamp': 'a'", params), "maps.color"), 1, 0, 0, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    tile-sampler | 'stamp': 'cut', 'background': 'b' | 'count': 1, 'scale': 1, 'mode': 'over'
                    paste        | 'base': 'b', 'layer': 'cut'       | 'scale': 1
                    """)
    void opacitySaysWhatAMaterialCovers(String type, String inputs, String params) {
        Graph graph = moved(type, inputs, params);
        Texture disc = Graphs.render(graph, "disc");
        Expect.pixels(Graphs.render(graph, "maps.color"), Channels.RGB, 2, (x, y, plane) -> {
            double cover = Pictures.at(disc, x, y, 0);
            return plane == 0 ? cover : plane == 2 ? 1 - cover : 0;
        });
        Expect.color(Graphs.render(graph, "maps.opacity"), 1, 1, 1, 1);
    }

    @Test
    void onAClearBackgroundTheOpacityIsTheStampsOutline() {
        Graph graph = moved("tile-sampler", "'stamp': 'cut'", WHOLE_TILE + ", 'background-color': '#00000000'");
        Expect.same(Graphs.render(graph, "maps.opacity"), Graphs.render(graph, "disc"), 1);
    }

    @Test
    void aBorderColoursOnlyTheColour() {
        Graph graph = moved("transform", "'image': 'a'", "'offset': 2, 'edge': 'border', 'border': '#00ff00'");
        Expect.color(Graphs.render(graph, "maps.color"), 0, 1, 0, 1);
        Expect.color(Graphs.render(graph, "maps.normal"), 0.5, 0.5, 1, 1);
        Expect.color(Graphs.render(graph, "maps.occlusion"), 1, 1, 1, 1);
        Expect.color(Graphs.render(graph, "maps.height"), 0, 0, 0, 1);
    }

    private static Graph moved(String type, String inputs, String params) {
        return Graphs.of(PARTS
                + "{'id': 'moved', 'type': '%s', 'version': 'latest', 'inputs': {%s}, 'params': {%s}}"
                        .formatted(type, inputs, params));
    }
}
