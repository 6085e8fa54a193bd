package patina.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.eval.Plan;
import patina.eval.Source;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.ReferencedGraphs;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Size;
import patina.texture.Texture;

/** What the descriptions of the shipped groups promise. */
class ShippedGroupsTest {
    private static final String WALL = """
            {'id': 'black', 'type': 'flat', 'params': {'color': '#000000'}},
            {'id': 'red', 'type': 'flat', 'params': {'color': '#a04030'}},
            {'id': 'bricks', 'type': 'bricks', 'params': {'count': [2, 4], 'mortar': 0.05}},
            {'id': 'wall', 'type': 'material', 'params': {'depth': 0.035},
             'inputs': {'color': 'red', 'height': 'bricks', 'roughness': 'bricks.random'}},
            """;

    static Stream<String> layers() {
        return ShippedGraphs.GROUPS.names().stream().filter(name -> name.endsWith("-layer"));
    }

    @ParameterizedTest
    @MethodSource("layers")
    void aLayerChangesTheColorAndKeepsTheDepth(String name) {
        Graph graph = using(name, "'base': 'wall'", "");
        assertThat(Pictures.stepsApart(Graphs.render(graph, "use.material.color"), Graphs.render(graph, "red")))
                .isGreaterThan(1000);
        assertThat(Plan.of(graph, Path.of("")).source(OutputPort.of("use")))
                .isInstanceOfSatisfying(
                        Source.Material.class,
                        material -> assertThat(material.depth()).isEqualTo(0.035f));
    }

    @ParameterizedTest
    @MethodSource("layers")
    void aBlackMaskKeepsEvenTheFullestLayerOff(String name) {
        Graph graph = using(name, "'base': 'wall', 'mask': 'black'", name.equals("paint-layer") ? "" : "'amount': 1");
        for (String map : List.of("color", "roughness", "height")) {
            Expect.same(Graphs.render(graph, "use.material." + map), Graphs.render(graph, "wall.material." + map), 1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"chipped-edges", "pitting"})
    void wearOnlyLowersAHeight(String name) {
        Graph graph = using(name, "'height': 'bricks'", "'amount': 1");
        Texture before = Graphs.render(graph, "bricks");
        Texture after = Graphs.render(graph, "use");
        assertThat(Pictures.mean(after, 0)).isLessThan(Pictures.mean(before, 0));
        for (int y = 0; y < graph.size().height(); y++) {
            for (int x = 0; x < graph.size().width(); x++) {
                assertThat(Pictures.at(after, x, y, 0)).isLessThanOrEqualTo(Pictures.at(before, x, y, 0));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "0.2", "0.5", "0.8", "1"})
    void patchesCoverTheShareThatIsAskedFor(double amount) {
        Graph graph = using("patches", "", "'amount': " + amount).withSize(Size.square(256));
        assertThat(Pictures.mean(Graphs.render(graph, "use"), 0)).isCloseTo(amount, within(0.04));
    }

    private static Graph using(String name, String inputs, String params) {
        String use = "{'id': 'use', 'type': 'library:%s', 'inputs': {%s}, 'params': {%s}}";
        return ReferencedGraphs.attach(Graphs.of(WALL + use.formatted(name, inputs, params)), Path.of(""))
                .withSize(Size.square(64));
    }
}
