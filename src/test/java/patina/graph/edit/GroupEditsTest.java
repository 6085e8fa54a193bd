package patina.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.testing.Graphs;
import patina.testing.Pictures;

class GroupEditsTest {
    private static final Graph GRAPH = Graphs.of("""
            {'id': 'wall', 'type': 'bricks'},
            {'id': 'clouds', 'type': 'noise', 'params': {'seed': 4}},
            {'id': 'soft', 'type': 'box-blur', 'inputs': {'image': 'wall.mortar'}, 'params': {'radius': 0.05}},
            {'id': 'keep', 'type': 'store', 'inputs': {'image': 'soft'}, 'params': {'name': 'joints'}},
            {'id': 'again', 'type': 'load', 'params': {'name': 'joints'}},
            {'id': 'mix', 'type': 'blend', 'inputs': {'base': 'clouds', 'layer': 'wall', 'mask': 'again'}},
            {'id': 'dark', 'type': 'invert', 'inputs': {'image': 'soft'}},
            {'id': 'one', 'type': 'output', 'inputs': {'image': 'mix'}},
            {'id': 'two', 'type': 'output', 'inputs': {'image': 'dark'}}
            """, "'params': [{'name': 'width', 'targets': ['soft.radius']}]");

    @Test
    void groupingAndUngroupingAnySelectionKeepsEveryPicture() {
        List<String> ids = List.of("wall", "clouds", "soft", "keep", "again", "mix", "dark", "one");
        int grouped = 0;
        for (int bits = 1; bits < 1 << ids.size(); bits++) {
            int chosen = bits;
            Set<String> selection = ids.stream()
                    .filter(id -> (chosen >> ids.indexOf(id) & 1) == 1)
                    .collect(Collectors.toSet());
            Graph folded;
            try {
                folded = GroupEdits.group(GRAPH, selection).graph();
            } catch (GraphException e) {
                assertThat(e).hasMessageContaining("select");
                continue;
            }
            grouped++;
            assertSamePictures(folded);
            assertSamePictures(GroupEdits.ungroup(folded, "group").graph());
        }
        assertThat(grouped).isGreaterThan(100);
    }

    @Test
    void aWireThatLeavesAndComesBackIsRefused() {
        assertThatThrownBy(() -> GroupEdits.group(GRAPH, Set.of("wall", "dark")))
                .hasMessageContaining("comes back");
    }

    @Test
    void anExposedParameterStillReachesItsNodeThroughNestedGroups() {
        Graph once = GroupEdits.group(GRAPH, Set.of("soft")).graph();
        Graph twice = GroupEdits.group(once, Set.of("group", "dark")).graph();
        Assignment wider = Assignment.parse("width=0.2");

        Graph set = wider.applyTo(twice);

        String expected = Pictures.hash(Graphs.render(wider.applyTo(GRAPH), "two"));
        assertThat(expected).isNotEqualTo(Pictures.hash(Graphs.render(GRAPH, "two")));
        assertThat(Pictures.hash(Graphs.render(GraphReader.read(GraphWriter.write(set)), "two")))
                .isEqualTo(expected);
        assertThat(Pictures.hash(
                        Graphs.render(GroupEdits.ungroup(set, "group-2").graph(), "two")))
                .isEqualTo(expected);
    }

    @Test
    void aGroupFromElsewhereDoesNotReplaceADifferentOneOfTheSameName() {
        Graph here = GroupEdits.group(GRAPH, Set.of("soft")).graph();
        Graph there = GroupEdits.group(GRAPH, Set.of("clouds")).graph();

        GroupDefinitions.Adopted adopted = GroupDefinitions.adopt(here, there);

        assertThat(adopted.graph().groups().get("group"))
                .isEqualTo(here.groups().get("group"));
        assertThat(adopted.graph().groups().get("group-2"))
                .isEqualTo(there.groups().get("group"));
        assertThat(adopted.nodes().node("group").type()).isEqualTo("group:group-2");
        assertThat(GroupDefinitions.adopt(here, here).graph()).isEqualTo(here);
    }

    private static void assertSamePictures(Graph graph) {
        assertThat(Graphs.problems(graph)).isEmpty();
        for (String output : List.of("one", "two")) {
            assertThat(Pictures.stepsApart(Graphs.render(graph, output), Graphs.render(GRAPH, output)))
                    .isZero();
        }
    }
}
