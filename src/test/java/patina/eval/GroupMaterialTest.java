package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.GroupEdits;
import patina.library.ShippedGraphs;
import patina.node.Output;
import patina.nodes.graph.Role;
import patina.testing.Expect;
import patina.testing.Graphs;

class GroupMaterialTest {
    private static final String GROUPS = """
            'groups': {
              'rock': {'nodes': [
                {'id': 'bumps', 'type': 'noise'},
                {'id': 'dx', 'type': 'normal', 'inputs': {'height': 'bumps'},
                 'params': {'strength': 2.5, 'convention': 'directx'}},
                {'id': 'top', 'type': 'output', 'inputs': {'image': 'bumps'}, 'params': {'role': 'height'}},
                {'id': 'slopes', 'type': 'output', 'inputs': {'image': 'dx'},
                 'params': {'role': 'normal', 'convention': 'directx'}},
                {'id': 'open', 'type': 'output', 'params': {'role': 'color'}}]},
              'whole': {'nodes': [
                {'id': 'bumps', 'type': 'noise'},
                {'id': 'm', 'type': 'material', 'inputs': {'height': 'bumps'}, 'params': {'depth': 0.07}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'm'}}]},
              'plain': {'nodes': [
                {'id': 'bumps', 'type': 'noise'}, {'id': 'out', 'type': 'output', 'inputs': {'image': 'bumps'}}]},
              'taken': {'nodes': [
                {'id': 'bumps', 'type': 'noise'},
                {'id': 'material', 'type': 'output', 'inputs': {'image': 'bumps'}, 'params': {'role': 'color'}}]}}""";

    @Test
    void thePortComesAfterTheGroupsOwnAndOnlyIfTheyHaveRoles() {
        assertThat(ports("rock")).containsExactly("open", "slopes", "top", "material");
        assertThat(ports("whole")).containsExactly("out", "material");
        assertThat(ports("plain")).containsExactly("out");
        assertThat(ports("taken")).containsExactly("material");
        assertThat(plan(using("taken")).source(OutputPort.parse("use.material")))
                .isInstanceOf(Source.Computed.class);
    }

    @Test
    void itHasTheWiredAndDerivedMapsInOpenGlAtTheDepthOfTheNormal() {
        Graph graph = using("rock");
        assertThat(exported(graph).maps().keySet()).containsExactly(Role.NORMAL, Role.HEIGHT, Role.OCCLUSION);
        assertThat(exported(graph).depth()).isCloseTo(2.5f / 50, within(1e-6f));
        Graph openGl = Graphs.of("""
                {'id': 'bumps', 'type': 'noise'},
                {'id': 'gl', 'type': 'normal', 'inputs': {'height': 'bumps'}, 'params': {'strength': 2.5}}""");
        Expect.same(Graphs.render(graph, "use.material.normal"), Graphs.render(openGl, "gl"), 1);
        assertThat(exported(using("whole")).depth()).isEqualTo(0.07f);
    }

    /** A name that is a role replaces the material's map. Any other name only fills a gap. */
    @ParameterizedTest
    @CsvSource({"color, color", "extra, color", "extra, roughness", "height, height", "normal, normal"})
    void unfoldingKeepsSeparateOutputsBesideAWholeMaterial(String id, String role) {
        expectSameUnfolded("""
                {'id': 'bumps', 'type': 'noise'}, {'id': 'spots', 'type': 'cells'},
                {'id': 'm', 'type': 'material', 'inputs': {'height': 'bumps', 'color': 'bumps'},
                 'params': {'depth': 0.0625}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'm'}},
                {'id': '%s', 'type': 'output', 'inputs': {'image': 'spots'},
                 'params': {'role': '%s'}}""".formatted(id, role), 0.0625f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inner.slopes", "loaded"})
    void unfoldingFindsADepthInANestedGroupOrBehindAStore(String normal) {
        expectSameUnfolded("""
                {'id': 'inner', 'type': 'group:rock'},
                {'id': 'steep', 'type': 'normal', 'inputs': {'height': 'inner.top'}, 'params': {'strength': 2.5}},
                {'id': 'kept', 'type': 'store', 'inputs': {'image': 'steep'}},
                {'id': 'loaded', 'type': 'load', 'params': {'name': 'kept'}},
                {'id': 'h', 'type': 'output', 'inputs': {'image': 'inner.top'}, 'params': {'role': 'height'}},
                {'id': 'n', 'type': 'output', 'inputs': {'image': '%s'},
                 'params': {'role': 'normal'}}""".formatted(normal), 0.05f);
    }

    @Test
    void unfoldingKeepsTheMaterial() {
        for (String group : List.of("rock", "whole")) {
            Graph folded = using(group);
            Graph unfolded = GroupEdits.ungroup(folded, "use").graph();
            assertThat(unfolded.find("use")).isEmpty();
            assertThat(exported(unfolded).depth()).isCloseTo(exported(folded).depth(), within(1e-6f));
            assertThat(digests(exported(unfolded))).isEqualTo(digests(exported(folded)));
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPresetIsTheMaterialThatItExports() {
        return DynamicTest.stream(ShippedGraphs.PRESETS.names().stream(), name -> name, name -> {
            Graph preset = ShippedGraphs.PRESETS.read(name);
            Graph graph = preset.withGroup("preset", preset.body())
                    .withBody(using("rock").body().with(List.of(Node.of("use", "group:preset"))));
            Plan alone = plan(preset);
            assertThat(plan(graph).problems()).isEmpty();
            assertThat(digests(exported(graph)))
                    .isNotEmpty()
                    .isEqualTo(alone.outputs().byRole().values().stream()
                            .map(output -> digest((Source.Computed) alone.source(output.port())))
                            .toList());
        });
    }

    private static void expectSameUnfolded(String nodes, float depth) {
        Graph folded = using("outer").withGroup("outer", Graphs.of(nodes).body());
        Graph unfolded = GroupEdits.ungroup(folded, "use").graph();
        assertThat(exported(unfolded).depth()).isCloseTo(depth, within(1e-6f));
        assertThat(exported(folded).depth()).isCloseTo(depth, within(1e-6f));
        assertThat(digests(exported(unfolded))).isEqualTo(digests(exported(folded)));
    }

    private static Graph using(String group) {
        return Graphs.of(
                "{'id': 'use', 'type': 'group:" + group + "'},"
                        + "{'id': 'end', 'type': 'output', 'inputs': {'image': 'use.material'}}",
                GROUPS);
    }

    private static List<String> ports(String group) {
        return AvailableTypes.of(using(group)).find("group:" + group).orElseThrow().outputs().stream()
                .map(Output::name)
                .toList();
    }

    private static Plan plan(Graph graph) {
        return Plan.of(graph, Path.of(""));
    }

    private static Source.Material exported(Graph graph) {
        return (Source.Material) plan(graph).source(OutputPort.of("end"));
    }

    private static List<String> digests(Source.Material material) {
        return material.maps().values().stream().map(GroupMaterialTest::digest).toList();
    }

    private static String digest(Source.Computed source) {
        return source.step().digest() + source.output();
    }
}
