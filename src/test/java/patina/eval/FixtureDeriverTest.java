package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.BuiltInNode;
import patina.nodes.Catalog;

class FixtureDeriverTest {
    @TestFactory
    Stream<DynamicTest> coversATypeThatHasNoFixturesAndThenAddsNoMore() {
        return DynamicTest.stream(
                Stream.of("tint", "threshold", "gradient-map", "mirror", "stripes"), name -> name, name -> {
                    BuiltInNode type = Catalog.standard().find(name).orElseThrow();
                    Graph graph = new FixtureDeriver(type, List.of(), FixtureDeriver.START).derive();
                    List<Node> nodes =
                            graph.nodes().stream().filter(node -> node.is(type)).toList();

                    assertThat(Plan.of(graph, FixtureDeriver.FOLDER).problems()).isEmpty();
                    assertThat(FixtureNeed.of(type)).allMatch(need -> need.isMetByAny(nodes));
                    assertThat(new FixtureDeriver(type, nodes, graph).derive()).isEqualTo(graph);
                });
    }

    @Test
    void findsTheWiringAtWhichAVersionShows() {
        BuiltInNode blend = Catalog.standard().find("blend").orElseThrow();
        Graph graph = new FixtureDeriver(blend, List.of(), FixtureDeriver.START).derive();

        // Version 2 differs only where the mask is transparent.
        assertThat(graph.node("blend_version-2").input("mask")).contains(OutputPort.of("sample-cutout"));
    }
}
