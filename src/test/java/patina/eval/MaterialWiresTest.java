package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.node.WireKind;
import patina.nodes.graph.Role;
import patina.testing.Expect;
import patina.testing.Graphs;
import patina.texture.Rgba;

class MaterialWiresTest {
    /** The material "stone" is red and bumpy, and "paint" is blue and metallic. */
    private static final String PARTS = """
            {'id': 'red', 'type': 'flat', 'params': {'color': '#ff0000'}},
            {'id': 'blue', 'type': 'flat', 'params': {'color': '#0000ff'}},
            {'id': 'white', 'type': 'flat', 'params': {'color': '#ffffff'}},
            {'id': 'bumps', 'type': 'noise'},
            {'id': 'stone', 'type': 'material', 'inputs': {'color': 'red', 'height': 'bumps'},
             'params': {'depth': 0.06}},
            {'id': 'paint', 'type': 'material', 'inputs': {'color': 'blue', 'metallic': 'white'}},
            """;

    private static final String GROUPS = """
            'groups': {
              'through': {'nodes': [{'id': 'in', 'type': 'input'},
                                    {'id': 'out', 'type': 'output', 'inputs': {'image': 'in'}}]},
              'opens': {'nodes': [{'id': 'in', 'type': 'input'},
                                  {'id': 'maps', 'type': 'maps', 'inputs': {'material': 'in'}},
                                  {'id': 'out', 'type': 'output', 'inputs': {'image': 'maps'}}]}}""";

    @Test
    void aMissingNormalAndOcclusionAreDerivedAtTheDepth() {
        Graph graph = graph("""
                {'id': 'n', 'type': 'normal', 'inputs': {'height': 'bumps'}, 'params': {'strength': 3}},
                {'id': 'o', 'type': 'occlusion', 'inputs': {'height': 'bumps'}, 'params': {'depth': 0.06}}""");
        assertThat(material(graph, "stone").maps().keySet())
                .containsExactly(Role.COLOR, Role.NORMAL, Role.HEIGHT, Role.OCCLUSION);
        Expect.same(Graphs.render(graph, "stone.material.normal"), Graphs.render(graph, "n"), 1);
        Expect.same(Graphs.render(graph, "stone.material.occlusion"), Graphs.render(graph, "o"), 0);
        assertThat(material(graph, "paint").maps().keySet()).containsExactly(Role.COLOR, Role.METALLIC);
    }

    @Test
    void aBaseGivesItsDepthAndTheMapsThatAreNotWired() {
        Graph graph = graph("{'id': 'm', 'type': 'material', 'inputs': {'base': 'stone', 'color': 'blue'}}");
        assertThat(material(graph, "m").depth()).isEqualTo(0.06f);
        Expect.color(Graphs.render(graph, "m.material.color"), 0, 0, 1, 1);
        Expect.same(Graphs.render(graph, "m.material.normal"), Graphs.render(graph, "stone.material.normal"), 0);
    }

    @Test
    void anotherHeightOnABaseGetsItsOwnNormalAtTheDepthOfTheBase() {
        Graph graph = graph("""
                {'id': 'dents', 'type': 'cells'},
                {'id': 'n', 'type': 'normal', 'inputs': {'height': 'dents'}, 'params': {'strength': 3}},
                {'id': 'm', 'type': 'material', 'inputs': {'base': 'stone', 'height': 'dents'}}""");
        Expect.same(Graphs.render(graph, "m.material.normal"), Graphs.render(graph, "n"), 1);
        Expect.color(Graphs.render(graph, "m.material.color"), 1, 0, 0, 1);
    }

    @Test
    void aDirectXNormalBecomesOpenGl() {
        Graph graph = graph("""
                {'id': 'gl', 'type': 'normal', 'inputs': {'height': 'bumps'}},
                {'id': 'dx', 'type': 'normal', 'inputs': {'height': 'bumps'}, 'params': {'convention': 'directx'}},
                {'id': 'm', 'type': 'material', 'inputs': {'normal': 'dx'}, 'params': {'convention': 'directx'}}""");
        Expect.same(Graphs.render(graph, "m.material.normal"), Graphs.render(graph, "gl"), 1);
    }

    @Test
    void mapsThatAMaterialLacksAreNeutral() {
        Graph graph =
                graph("{'id': 'm', 'type': 'material'}, {'id': 'maps', 'type': 'maps', 'inputs': {'material': 'm'}}");
        Expect.color(Graphs.render(graph, "maps.normal"), 0.5, 0.5, 1, 1);
        List<String> ports = List.of("color", "roughness", "metallic", "height", "occlusion", "emission", "opacity");
        double[] greys = {0.5, 0.5, 0, 0.5, 1, 0, 1};
        for (int i = 0; i < greys.length; i++) {
            Expect.color(Graphs.render(graph, "maps." + ports.get(i)), greys[i], greys[i], greys[i], 1);
        }
    }

    @Test
    void onlyTheMapsThatAreNeededAreComputed() {
        Graph graph = graph("""
                {'id': 'mix', 'type': 'material-blend', 'inputs': {'base': 'stone', 'layer': 'paint'},
                 'params': {'mode': 'height'}},
                {'id': 'maps', 'type': 'maps', 'inputs': {'material': 'mix'}}""");
        // The bumps, the paint's neutral height and the mask; then the two colours and their mix.
        assertThat(computedFor(graph, "mix.mask")).hasSize(3);
        assertThat(computedFor(graph, "maps.color")).hasSize(6).doesNotContain("normal", "occlusion");
        assertThat(computedFor(graph, "maps.normal")).contains("normal").doesNotContain("occlusion");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'id': 'end', 'type': 'reroute', 'inputs': {'image': 'stone'}}",
                "{'id': 's', 'type': 'store', 'inputs': {'image': 'stone'}},"
                        + "{'id': 'end', 'type': 'load', 'params': {'name': 's'}}",
                "{'id': 'end', 'type': 'material-blend', 'bypass': true,"
                        + "'inputs': {'base': 'stone', 'layer': 'paint'}}",
                "{'id': 'end', 'type': 'switch', 'inputs': {'a': 'paint', 'c': 'stone'}, 'params': {'index': 3}}",
                "{'id': 'end', 'type': 'output', 'inputs': {'image': 'stone'},"
                        + "'params': {'role': 'normal', 'normalize': true}}",
                "{'id': 'end', 'type': 'group:through', 'inputs': {'in': 'stone'}}"
            })
    void aMaterialPassesThroughUnchanged(String nodes) {
        Graph graph = graph(nodes);
        Plan plan = Plan.of(graph, Path.of(""));
        assertThat(plan.problems()).isEmpty();
        assertThat(plan.source(OutputPort.of("end"))).isEqualTo(plan.source(OutputPort.of("stone")));
        assertThat(kinds(graph).carriedBy(OutputPort.of("end"))).isEqualTo(WireKind.MATERIAL);
    }

    @Test
    void aSwitchWithASelectorChoosesEveryMapAndKeepsTrueHeights() {
        Graph graph = graph("""
                {'id': 'low', 'type': 'material', 'inputs': {'height': 'white', 'metallic': 'white'}},
                {'id': 'end', 'type': 'switch', 'inputs': {'a': 'stone', 'b': 'low', 'selector': 'white'}}""");
        assertThat(material(graph, "end").depth()).isEqualTo(0.06f);
        Expect.color(Graphs.render(graph, "end.image.color"), 0.5, 0.5, 0.5, 1);
        Expect.color(Graphs.render(graph, "end.image.metallic"), 1, 1, 1, 1);
        Rgba height = Graphs.render(graph, "end.image.height").pixel(3, 5);
        assertThat(height.red() * 0.06f).isCloseTo(0.02f, within(1e-5f));
    }

    @Test
    void aSmallerCopyOfASurfaceIsShallowerByAsMuch() {
        Graph graph = graph("""
                {'id': 'end', 'type': 'transform', 'inputs': {'image': 'stone'},
                 'params': {'tiling': 2, 'scale': [-0.5, 0.5], 'angle': 30}}""");
        assertThat(material(graph, "end").depth()).isCloseTo(0.06f / 4, within(1e-6f));
    }

    @Test
    void aWireOfTheWrongKindSaysWhichNodeToUse() {
        Graph graph = graph("""
                {'id': 'a', 'type': 'invert', 'inputs': {'image': 'stone'}},
                {'id': 'b', 'type': 'maps', 'inputs': {'material': 'red'}},
                {'id': 'c', 'type': 'switch', 'inputs': {'a': 'red', 'b': 'stone'}}""");
        assertThat(Graphs.problems(graph))
                .satisfiesExactly(
                        a -> assertThat(a)
                                .startsWith("node \"a\": input \"image\"")
                                .contains("a \"maps\" node"),
                        b -> assertThat(b)
                                .startsWith("node \"b\": input \"material\"")
                                .contains("a \"material\" node"),
                        c -> assertThat(c).startsWith("node \"c\": input \"a\"").contains("a \"material\" node"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "material-blend | 'base': 'stone', 'layer': 'paint' | mask",
                "library:snow-layer | 'base': 'stone' | region"
            })
    void theMaskOfABypassedLayerIsBlack(String type, String inputs, String port) {
        Graph graph = graph("{'id': 'end', 'type': '" + type + "', 'bypass': true, 'inputs': {" + inputs + "}},"
                + "{'id': 'soft', 'type': 'invert', 'inputs': {'image': 'end." + port + "'}}");
        assertThat(Plan.of(graph, Path.of("")).problems()).isEmpty();
        assertThat(kinds(Plan.of(graph, Path.of("")).graph()).carriedBy(new OutputPort("end", port)))
                .isEqualTo(WireKind.PICTURE);
        assertThat(Graphs.render(graph, "end." + port).plane(0)).containsOnly((short) 0);
    }

    @Test
    void theEditorCanAskBeforeItWires() {
        WireKinds kinds = kinds(graph("""
                {'id': 'mix', 'type': 'material-blend'}, {'id': 'dot', 'type': 'reroute'},
                {'id': 'pick', 'type': 'switch', 'inputs': {'a': 'stone'}},
                {'id': 'opens', 'type': 'group:opens'},
                {'id': 'loop', 'type': 'reroute', 'inputs': {'image': 'loop'}}"""));
        OutputPort material = OutputPort.of("mix");
        OutputPort picture = OutputPort.parse("mix.mask");
        for (InputPort port : List.of(new InputPort("pick", "b"), new InputPort("opens", "in"))) {
            assertThat(kinds.refusal(material, port)).isEmpty();
            assertThat(kinds.refusal(picture, port)).get().asString().contains("\"material\" node");
        }
        assertThat(kinds.refusal(material, new InputPort("stone", "color"))).isPresent();
        assertThat(kinds.refusal(picture, new InputPort("pick", "a"))).isEmpty();
        assertThat(kinds.takenBy(new InputPort("dot", "image"))).isEqualTo(WireKind.EITHER);
        assertThat(kinds.carriedBy(OutputPort.of("loop"))).isEqualTo(WireKind.EITHER);
        assertThat(kinds.carriedBy(OutputPort.of("opens"))).isEqualTo(WireKind.PICTURE);
    }

    private static Graph graph(String nodes) {
        return Graphs.of(PARTS + nodes, GROUPS);
    }

    private static WireKinds kinds(Graph graph) {
        return new WireKinds(graph.body(), AvailableTypes.of(graph));
    }

    private static Source.Material material(Graph graph, String port) {
        return (Source.Material) Plan.of(graph, Path.of("")).source(OutputPort.parse(port));
    }

    private static List<String> computedFor(Graph graph, String port) {
        return Evaluator.oneOff()
                .missing(Plan.of(graph, Path.of("")), List.of(OutputPort.parse(port)), graph.size())
                .stream()
                .map(Step::type)
                .toList();
    }
}
