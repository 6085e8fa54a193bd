package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.edit.ExposedParamEdits;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.Param;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.texture.Point;

/** Inside a group, the editor shows the values that are rendered, and an edit changes those. */
class InsideGroupTest {
    private static final Graph GRAPH = Graphs.of("""
            {'id': 'plain', 'type': 'group:cloud', 'at': [0, 0]},
            {'id': 'rough', 'type': 'group:cloud', 'at': [0, 300], 'params': {'layers': 5}},
            {'id': 'deep', 'type': 'group:sky', 'at': [0, 600], 'params': {'detail': 2}}
            """, """
            'groups': {
              'cloud': {'params': [{'name': 'layers', 'targets': ['n.octaves'], 'range': [1, 6]}], 'nodes': [
                {'id': 'n', 'type': 'noise', 'at': [0, 0], 'params': {'octaves': 3}},
                {'id': 'out', 'type': 'output', 'at': [200, 0], 'inputs': {'image': 'n'}}]},
              'sky': {'params': [{'name': 'detail', 'targets': ['c.layers']}], 'nodes': [
                {'id': 'c', 'type': 'group:cloud', 'at': [0, 0]},
                {'id': 'out', 'type': 'output', 'at': [200, 0], 'inputs': {'image': 'c'}}]}}
            """);

    private final Document document = Document.untitled("test", GRAPH);
    private final SelectionEdits editing = new SelectionEdits(document, new Selection(document));

    @SuppressWarnings("unchecked") // It stands for a number of octaves.
    private EditableValue<Integer> layers() {
        return EditableValue.exposed(document, (Param<Integer>)
                ExposedParamEdits.param(document.graph(), "layers").orElseThrow());
    }

    private void setOctaves(int octaves) {
        document.edit("Change", graph -> graph.update("n", node -> node.withParam("octaves", Json.of(octaves))));
    }

    /** Each use against a bare noise with that many octaves. */
    private void assertOctaves(int plain, int rough, int deep) {
        List<String> uses = List.of("plain", "rough", "deep");
        List<Integer> octaves = List.of(plain, rough, deep);
        for (int i = 0; i < uses.size(); i++) {
            Graph bare = Graphs.of("{'id': 'n', 'type': 'noise', 'params': {'octaves': " + octaves.get(i) + "}}");
            Expect.same(Graphs.render(document.root(), uses.get(i)), Graphs.render(bare, "n"), 0);
        }
    }

    @Test
    void aValueThatTheEnteredNodeSetsIsShownAndEditedOnThatNode() {
        document.goTo(List.of("rough"));
        assertThat(layers().get()).isEqualTo(5);
        layers().set(4);
        assertThat(layers().get()).isEqualTo(4);
        assertOctaves(3, 4, 2);
        assertThat(document.root().groups()).isEqualTo(GRAPH.groups());
    }

    @Test
    void aValueThatItDoesNotSetIsTheGroupsDefault() {
        document.goTo(List.of("plain"));
        assertThat(layers().get()).isEqualTo(3);
        layers().set(1);
        assertOctaves(1, 5, 2);
    }

    @Test
    void aValueFromFurtherOutIsEditedThere() {
        document.goTo(List.of("deep", "c"));
        assertThat(layers().get()).isEqualTo(2);
        setOctaves(4);
        assertOctaves(3, 5, 4);
        assertThat(document.root().groups()).isEqualTo(GRAPH.groups());
        document.undo();
        assertThat(document.root()).isEqualTo(GRAPH);
    }

    @Test
    void anInnerNodeCannotTakeTheValueOutOfTheExposedRange() {
        document.goTo(List.of("rough"));
        setOctaves(8);
        assertOctaves(3, 6, 2);
    }

    @Test
    void renamingAndRegroupingInsideLeavesEveryUseItsValue() {
        document.goTo(List.of("rough"));
        document.rename("n", "clouds");
        assertOctaves(3, 5, 2);
        document.edit("Rename", graph -> ExposedParamEdits.rename(graph, "layers", "count"));
        assertOctaves(3, 5, 2);
        document.select(List.of("clouds"));
        editing.group();
        assertOctaves(3, 5, 2);
        editing.ungroup("group");
        assertOctaves(3, 5, 2);
    }

    @Test
    void cuttingAndPastingInsideLeavesEveryUseItsValue() {
        document.goTo(List.of("rough"));
        document.select(List.of("n", "out"));
        editing.paste(editing.cut(), Point.ORIGIN);
        assertOctaves(3, 5, 2);
    }

    @Test
    void oneAxisOfAnInnerNodeSetsAnExposedNumber() {
        Document mixed =
                Document.untitled("mixed", Graphs.of("{'id': 'g', 'type': 'group:g', 'params': {'size': 0.01}}", """
                'groups': {'g': {'params': [{'name': 'size', 'targets': ['w.bevel', 'b.sigma']}], 'nodes': [
                  {'id': 'w', 'type': 'bricks'}, {'id': 'b', 'type': 'gaussian-blur', 'inputs': {'image': 'w'}}]}}
                """));
        mixed.goTo(List.of("g"));
        mixed.edit(
                "Change",
                graph -> graph.update("b", node -> node.withParam("sigma", JsonReader.parse("[0.01, 0.02]"))));
        assertThat(mixed.root().node("g").params()).containsEntry("size", Json.of(0.02f));
    }

    @Test
    void aNodeMadeUniqueIsEditedAlone() {
        assertThat(document.linkedCopies("group:cloud")).isEqualTo(3);
        editing.makeUnique("rough");
        assertThat(document.linkedCopies("group:cloud")).isEqualTo(2);
        assertThat(document.linkedCopies(document.root().node("rough").type())).isEqualTo(1);
        assertOctaves(3, 5, 2);

        document.goTo(List.of("plain"));
        document.makeOpenGroupUnique();
        assertThat(document.scope()).containsExactly("plain");
        setOctaves(1);
        assertOctaves(1, 5, 2);
        assertThat(document.root().groups().get("cloud"))
                .isEqualTo(GRAPH.groups().get("cloud"));
    }

    @Test
    void aNestedGroupIsMadeUniqueFromInside() {
        document.goTo(List.of("deep", "c"));
        document.makeOpenGroupUnique();
        assertThat(document.openGroup()).contains("cloud-2");
        assertThat(document.root().groups().get("sky").node("c").params()).isEmpty();
        assertOctaves(3, 5, 2);
    }
}
