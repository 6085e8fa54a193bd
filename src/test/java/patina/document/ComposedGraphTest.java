package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patina.eval.Plan;
import patina.eval.Source;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.edit.GroupEdits;
import patina.graph.edit.LookEdits;
import patina.testing.Graphs;

/** Edits of a graph that has references, variants, elements, expressions and materials all at once. */
class ComposedGraphTest {
    private static final String CHIP = Graphs.text("""
            {'id': 'rust', 'type': 'library:rust'},
            {'id': 'disc', 'type': 'formula', 'params': {'formula': 'step(length(x - 0.5, y - 0.5), radius)'}},
            {'id': 'paint', 'type': 'flat', 'params': {'color': '=rgb(random(1), random(2), 0)'}},
            {'id': 'whole', 'type': 'output', 'inputs': {'image': 'rust.material'}},
            {'id': 'color', 'type': 'output', 'inputs': {'image': 'paint'}, 'params': {'role': 'color'}},
            {'id': 'cut', 'type': 'output', 'inputs': {'image': 'disc'}, 'params': {'role': 'opacity'}}
            """, "'params': [{'name': 'radius', 'value': 0.4}]");
    private static final String WALL = Graphs.text("""
            {'id': 'chip', 'type': 'file:chip.json', 'params': {'radius': '=mix(0.2, 0.5, age) + random(3) / 9'}},
            {'id': 'heap', 'type': 'scatter', 'inputs': {'stamp': 'chip.material'}, 'params': {'variants': 3}},
            {'id': 'wall', 'type': 'bricks'},
            {'id': 'laid', 'type': 'map-elements', 'inputs': {'image': 'heap', 'uv': 'wall.uv'}},
            {'id': 'snow', 'type': 'library:snow-layer', 'inputs': {'base': 'laid'}},
            {'id': 'out', 'type': 'output', 'inputs': {'image': 'snow'}}
            """, """
            'params': [{'name': 'age', 'value': 0.25}, {'name': 'chips', 'targets': ['heap.count']}],
            'looks': {'ruined': {'age': 1, 'chips': 30}}""");

    @TempDir
    Path folder;

    @BeforeEach
    void writeTheReferencedFile() throws IOException {
        Files.writeString(folder.resolve("chip.json"), CHIP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chip", "heap", "chip heap", "wall laid", "laid snow", "chip heap wall laid snow"})
    void foldingAndUnfoldingKeepTheMaterialAndItsLook(String ids) throws IOException {
        Document document = open(WALL);
        Graph before = document.root();
        List<Object> ruined = material(LookEdits.apply(before, "ruined"));
        assertThat(ruined).isNotEqualTo(material(before));

        document.edit(
                "Group",
                graph -> GroupEdits.group(graph, Set.of(ids.split(" "))).graph());
        assertThat(material(document.root())).isEqualTo(material(before));
        assertThat(material(LookEdits.apply(document.root(), "ruined"))).isEqualTo(ruined);

        document.edit("Ungroup", graph -> GroupEdits.ungroup(graph, "group").graph());
        assertThat(material(document.root())).isEqualTo(material(before));
        assertThat(material(LookEdits.apply(document.root(), "ruined"))).isEqualTo(ruined);
    }

    @Test
    void unfoldingLooksIntoAReferencedFile() throws IOException {
        Document document = open(Graphs.text("""
                {'id': 'use', 'type': 'group:tall'},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'use.material'}}""", """
                'groups': {'tall': {'nodes': [
                  {'id': 'chip', 'type': 'file:chip.json'}, {'id': 'bumps', 'type': 'noise'},
                  {'id': 'whole', 'type': 'output', 'inputs': {'image': 'chip.material'}},
                  {'id': 'height', 'type': 'output', 'inputs': {'image': 'bumps'},
                   'params': {'role': 'height'}}]}}"""));
        List<Object> before = material(document.root());

        document.edit("Ungroup", graph -> GroupEdits.ungroup(graph, "use").graph());

        assertThat(material(document.root())).isEqualTo(before);
    }

    private Document open(String text) throws IOException {
        return Document.open(Files.writeString(folder.resolve("wall.json"), text), graph -> graph);
    }

    /** The depth, and for each map the digest of all that computes it. */
    private List<Object> material(Graph graph) {
        Plan plan = Plan.of(graph, folder);
        assertThat(plan.problems()).filteredOn(problem -> !problem.isWarning()).isEmpty();
        Source.Material material = (Source.Material) plan.source(OutputPort.of("out"));
        return Stream.<Object>concat(
                        Stream.of(material.depth()),
                        material.maps().values().stream().map(map -> map.step().digest() + map.output()))
                .toList();
    }
}
