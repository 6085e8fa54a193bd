package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.library.MaterialTemplate;
import patina.nodes.Catalog;
import patina.nodes.graph.Role;
import patina.testing.Graphs;
import patina.texture.Point;

class MaterialWiringTest {
    private static final Graph TWO_GROUPS = Graphs.of(
            "{'id': 'wall', 'type': 'group:stone', 'at': [0, 0]}, {'id': 'mud', 'type': 'group:stone', 'at': [0, 200]}",
            """
            'groups': {'stone': {'nodes': [
              {'id': 'n', 'type': 'noise'},
              {'id': 'color', 'type': 'output', 'inputs': {'image': 'n'}, 'params': {'role': 'color'}},
              {'id': 'normal', 'type': 'output', 'inputs': {'image': 'n'}, 'params': {'role': 'normal'}}]}}""");

    private static Graph added(Graph graph, String type, String... selected) {
        Document document = Document.untitled("test", graph);
        new SelectionEdits(document, new Selection(document))
                .add(
                        List.of(NodeChoice.of(Catalog.standard().find(type).orElseThrow())),
                        new InsertionPoint.After(List.of(selected), new Point(0, 0), false));
        return document.root();
    }

    @Test
    void theTemplateIsAWholeMaterialWithNoProblem() {
        Plan plan = Plan.of(MaterialTemplate.read(), Path.of(""));
        assertThat(plan.problems()).isEmpty();
        assertThat(plan.outputs().byRole())
                .containsOnlyKeys(Role.COLOR, Role.NORMAL, Role.ROUGHNESS, Role.HEIGHT, Role.OCCLUSION);
    }

    @Test
    void aBlendOfTwoSelectedGroupsTakesTheirMaterials() {
        assertThat(added(TWO_GROUPS, "material-blend", "wall", "mud")
                        .node("material-blend")
                        .inputs())
                .containsEntry("base", new OutputPort("wall", "material"))
                .containsEntry("layer", new OutputPort("mud", "material"));
    }

    @Test
    void aGroupGivesItsMaterialToANodeThatTakesOneAndItsColourToABlur() {
        assertThat(added(TWO_GROUPS, "reroute", "wall").node("reroute").input("image"))
                .contains(new OutputPort("wall", "material"));
        assertThat(added(TWO_GROUPS, "box-blur", "wall").node("box-blur").input("image"))
                .contains(OutputPort.of("wall"));
    }

    @Test
    void aNodeThatHandsOnAMaterialGoesIntoItsWire() {
        Graph graph = added(MaterialTemplate.read(), "reroute", "surface");
        assertThat(graph.node("output").input("image")).contains(OutputPort.of("reroute"));
        assertThat(Graphs.problems(graph)).isEmpty();
    }

    @Test
    void aNodeForPicturesBranchesOffAMaterialThroughOneMapsNode() {
        Graph graph = added(added(MaterialTemplate.read(), "box-blur", "surface"), "bevel", "surface");
        assertThat(graph.node("output").input("image")).contains(OutputPort.of("surface"));
        assertThat(graph.node("box-blur").input("image")).contains(OutputPort.of("maps"));
        assertThat(Stream.of("surface", "maps", "box-blur")
                        .map(id -> graph.node(id).place().x()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(graph.node("bevel").input("image")).contains(OutputPort.of("maps"));
        assertThat(Graphs.problems(graph)).isEmpty();
    }

    @Test
    void oneMapOfAGroupOnAMaterialsPortBecomesItsWholeMaterial() {
        Graph graph = added(TWO_GROUPS, "maps");
        InputPort input = new InputPort("maps", "material");
        assertThat(input.source(new MaterialWiring(graph).connect(new OutputPort("wall", "normal"), input)))
                .contains(new OutputPort("wall", "material"));
    }
}
