package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.edit.ExposedParamEdits;
import patina.graph.edit.GroupEdits;
import patina.graph.edit.MoveEdits;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.testing.Expect;
import patina.testing.Graphs;

/** Mistakes in hand-written files that are easy to overlook: nulls, stray keys and exposed parameters. */
class FileMistakesTest {
    private static final String NODES = """
            {'id': 'n', 'type': 'noise'}, {'id': 'w', 'type': 'bricks'}, {'id': 't', 'type': 'text'},
            {'id': 'b', 'type': 'gaussian-blur', 'inputs': {'image': 'n'}},
            {'id': 'out', 'type': 'output', 'inputs': {'image': 'b'}}
            """;

    private static List<Problem> problems(Graph graph) {
        return Plan.of(graph, Path.of("")).problems();
    }

    private static Graph exposing(String entry) {
        return Graphs.of(NODES, "'params': [{'name': 'knob', " + entry + "}]");
    }

    private static Graph asGroup(Graph graph, String params) {
        return Graphs.of("{'id': 'g', 'type': 'group:g', 'params': {" + params + "}}")
                .withGroup("g", graph.body());
    }

    @Test
    void anExposedParameterThatNoValueSatisfiesIsAWarning() {
        for (String entry : List.of(
                "'targets': ['b.sigma'], 'range': [5, 9]",
                "'targets': ['n.basis'], 'range': [0, 1]",
                "'targets': ['n.octaves'], 'range': [2.2, 2.8]",
                "'targets': ['b.sigma', 'n.basis']",
                "'targets': ['b.space', 'n.basis']",
                "'targets': ['w.jitter', 'n.lacunarity']",
                "'targets': ['b.sigma', 'w.jitter'], 'range': [0.5, 1]")) {
            for (Graph graph : List.of(exposing(entry), asGroup(exposing(entry), ""))) {
                assertThat(problems(graph)).as(entry).singleElement().satisfies(problem -> {
                    assertThat(problem.isWarning()).isTrue();
                    assertThat(problem.message()).contains("knob");
                });
            }
        }
    }

    @Test
    void oneThatSomeValueSatisfiesPasses() {
        for (String entry : List.of(
                "'targets': ['b.sigma', 'w.bevel'], 'range': [0, 0.05]",
                "'targets': ['b.sigma'], 'range': [0.5, 9]",
                "'targets': ['n.lacunarity', 'n.octaves'], 'range': [2.2, 3.1]",
                "'targets': ['n.seed', 'w.seed']",
                "'targets': ['t.text', 'n.basis']")) {
            assertThat(problems(exposing(entry))).as(entry).isEmpty();
        }
    }

    @Test
    void aRangeMustSuitEveryTargetInsideAGroup() {
        Graph graph = asGroup(exposing("'targets': ['b.sigma', 'w.jitter']"), "");
        Network outer = Graphs.of("", "'params': [{'name': 'far', 'targets': ['g.knob'], 'range': [0.5, 1]}]")
                .body();
        assertThat(Graphs.problems(graph.withBody(graph.body().withExposed(outer.exposed()))))
                .singleElement()
                .asString()
                .contains("far");
    }

    @Test
    void aNullParameterIsAWarningAndCountsAsLeftOut() {
        Graph graph = Graphs.of("{'id': 'n', 'type': 'noise', 'params': {'octaves': null, 'octavs': null}}");
        assertThat(problems(graph))
                .hasSize(2)
                .allMatch(problem -> problem.isWarning() && problem.node().equals("n"));
        Expect.same(Graphs.render(graph, "n"), Graphs.render(Graphs.of(NODES), "n"), 0);
        assertThat(GraphReader.read(GraphWriter.write(graph))).isEqualTo(graph);
    }

    @Test
    void aNullOnAGroupsNodeLeavesTheGroupsDefault() {
        Graph inner = exposing("'targets': ['n.octaves']").update("n", node -> node.withParam("octaves", Json.of(1)));
        Graph graph = asGroup(inner, "'knob': null");
        assertThat(problems(graph)).singleElement().matches(Problem::isWarning);
        Expect.same(Graphs.render(graph, "g"), Graphs.render(inner, "out"), 0);
    }

    @Test
    void strayKeysInFramesAndExposedParametersAreNamedAndKeptThroughEdits() {
        Graph graph = Graphs.of(
                NODES,
                "'params': [{'name': 'knob', 'targets': ['n.gamma'], 'Rangee': [1, 2], '_note': 1}]",
                "'frames': [{'title': 'A', 'at': [0, 0], 'size': [90, 90], 'flavour': 'mine', '$id': 2}]");
        Graph edited = MoveEdits.moved(ExposedParamEdits.describe(graph, "knob", "Help."), List.of(), List.of(0), 8, 8);
        edited = GroupEdits.ungroup(GroupEdits.group(edited, Set.of("n")).graph(), "group")
                .graph();
        Graph saved = GraphReader.read(GraphWriter.write(edited));

        assertThat(saved.body().exposed().get(0).extra()).containsOnlyKeys("Rangee", "_note");
        Frame frame = saved.body().frames().get(0);
        assertThat(frame.withTint(Frame.Tint.RED).withText("B", "").extra()).containsOnlyKeys("flavour", "$id");
        assertThat(problems(saved))
                .allMatch(Problem::isMistake)
                .extracting(Problem::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("knob", "Rangee", "did you mean \"range\""),
                        message -> assertThat(message).contains("frame \"A\"", "flavour"));

        Network repaired =
                ProblemRemoval.from(saved.body(), problems(saved).get(1)).orElseThrow();
        assertThat(repaired.frames().get(0).extra()).containsOnlyKeys("$id");
    }
}
