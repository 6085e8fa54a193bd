package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.edit.NodeVersions;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.texture.Point;

/** A node's version changes only when the user asks for an update. */
class NodeUpdatingTest {
    private static final int NEWEST =
            Catalog.standard().find("morphology").orElseThrow().newestVersion();
    private static final Graph GRAPH = Graphs.of("""
            {'id': 'a', 'type': 'morphology', 'at': [0, 0]}, {'id': 'b', 'type': 'morphology', 'at': [0, 300]},
            {'id': 'later', 'type': 'morphology', 'version': 99, 'at': [0, 600]},
            {'id': 'g', 'type': 'group:outer', 'at': [0, 900]}
            """, """
            'groups': {'outer': {'nodes': [{'id': 'h', 'type': 'group:inner', 'at': [0, 0]}]},
                       'inner': {'nodes': [{'id': 'c', 'type': 'morphology', 'at': [0, 0]}]}}
            """);

    private final Document document = Document.untitled("test", GRAPH);
    private final SelectionEdits editing = new SelectionEdits(document, new Selection(document));

    private List<Integer> versionsOf(String... paths) {
        return List.of(paths).stream()
                .map(path -> document.nodeAt(path).orElseThrow().version())
                .toList();
    }

    @Test
    void everyNodeOnOfferHasTheNewestVersion() {
        assertThat(NodeChoice.allFor(document, List.of()))
                .allSatisfy(choice -> assertThat(choice.fragment().nodes())
                        .extracting(Node::version)
                        .containsExactly(choice.type().newestVersion()));
    }

    @Test
    void updatingTheSelectionReachesIntoItsGroupsAndNoFurther() {
        document.select(List.of("a", "g", "later"));
        assertThat(NodeVersions.countOlder(document.graph(), document.selection()))
                .isEqualTo(2);
        editing.updateSelected();
        assertThat(versionsOf("a", "g/h/c", "b", "later")).containsExactly(NEWEST, NEWEST, 1, 99);
        document.undo();
        assertThat(document.root()).isEqualTo(GRAPH);
    }

    @Test
    void updatingAllReachesOutOfTheOpenGroupInOneStep() {
        document.goTo(List.of("g"));
        assertThat(NodeVersions.countOlder(document.root())).isEqualTo(3);
        editing.updateAll();
        assertThat(versionsOf("a", "b", "g/h/c", "later")).containsExactly(NEWEST, NEWEST, NEWEST, 99);
        document.undo();
        assertThat(document.root()).isEqualTo(GRAPH);
    }

    @Test
    void copyingAndRegroupingKeepVersions() {
        document.select(List.of("a"));
        editing.updateSelected();
        document.select(List.of("a", "b"));
        editing.paste(editing.copy(), Point.ORIGIN);
        editing.duplicate();
        editing.group();
        assertThat(versionsOf("group/a-3", "group/b-3")).containsExactly(NEWEST, 1);
        editing.ungroup("group");
        assertThat(versionsOf("a-2", "b-2", "a-3", "b-3")).containsExactly(NEWEST, 1, NEWEST, 1);
    }
}
