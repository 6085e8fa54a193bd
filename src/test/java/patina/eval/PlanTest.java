package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.testing.Pictures;
import patina.texture.Size;

class PlanTest {
    private static final String NOISE = "{'id': 'clouds', 'type': 'noise'}, ";

    static Stream<Arguments> mistakes() {
        return Stream.of(
                Arguments.of(
                        "'type': 'gausian-blur'", "unknown type \"gausian-blur\"; did you mean \"gaussian-blur\"?"),
                Arguments.of(
                        "'type': 'invert', 'inputs': {'imgae': 'clouds'}",
                        "unknown input \"imgae\"; did you mean \"image\"?"),
                Arguments.of(
                        "'type': 'invert', 'inputs': {'image': 'cloud'}",
                        "input \"image\": unknown node \"cloud\"; did you mean \"clouds\"?"),
                Arguments.of(
                        "'type': 'invert', 'inputs': {'image': 'clouds.imag'}",
                        "input \"image\": node \"clouds\" has an unknown output \"imag\"; did you mean \"image\"?"),
                Arguments.of(
                        "'type': 'box-blur', 'params': {'radios': 0}",
                        "unknown parameter \"radios\"; did you mean \"radius\"?"),
                Arguments.of(
                        "'type': 'box-blur', 'params': {'passes': 9}",
                        "parameter \"passes\": 9 is out of range: it must be from 1 to 8"),
                Arguments.of(
                        "'type': 'box-blur', 'params': {'passes': 1.5}",
                        "parameter \"passes\": expected a whole number, not 1.5"),
                Arguments.of(
                        "'type': 'box-blur', 'params': {'edge': 'miror'}",
                        "parameter \"edge\": unknown choice \"miror\"; did you mean \"mirror\"?"),
                Arguments.of("'type': 'flat', 'parms': {}", "unknown key \"parms\"; did you mean \"params\"?"),
                Arguments.of("'type': 'invert', 'inputs': {'image': 'x'}", "it is part of a cycle: x -> x"),
                Arguments.of("'type': 'invert'", "input \"image\" is not connected"),
                Arguments.of("'type': 'load', 'params': {'name': 'lost'}", "unknown store \"lost\""));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("mistakes")
    void aProblemNamesItsNodeAndLeavesTheOthersWorking(String fields, String message) {
        Graph graph = Graphs.of(NOISE + "{'id': 'x', " + fields + "}");

        assertThat(Graphs.problems(graph)).containsExactly("node \"x\": " + message);
        assertThatThrownBy(() -> Graphs.render(graph, "x")).hasMessage("node \"x\": " + message);
        assertThat(Graphs.render(graph, "clouds").size()).isEqualTo(graph.size());
    }

    @Test
    void aCycleThroughAStoreIsShownInTheDirectionOfItsWires() {
        Graph graph = Graphs.of("{'id': 'a', 'type': 'invert', 'inputs': {'image': 'c'}},"
                + "{'id': 'b', 'type': 'store', 'inputs': {'image': 'a'}},"
                + "{'id': 'c', 'type': 'load', 'params': {'name': 'b'}}");

        assertThat(Graphs.problems(graph)).containsExactly("node \"a\": it is part of a cycle: a -> b -> c -> a");
    }

    @Test
    void aBypassedNodeHandsOnItsFirstInput() {
        Graph graph = Graphs.of(NOISE + "{'id': 'x', 'type': 'blend', 'inputs': {'base': 'clouds'}, 'bypass': true}");

        assertThat(Pictures.stepsApart(Graphs.render(graph, "x"), Graphs.render(graph, "clouds")))
                .isZero();
    }

    @Test
    void anOutputOfAGroupNeedsOnlyTheStepsBehindIt() {
        Graph graph = Graphs.of(
                "{'id': 'g', 'type': 'group:pair'}",
                "'groups': {'pair': {'nodes': [{'id': 'n', 'type': 'noise'}, {'id': 'c', 'type': 'cells'},"
                        + " {'id': 'a', 'type': 'output', 'inputs': {'image': 'n'}},"
                        + " {'id': 'b', 'type': 'output', 'inputs': {'image': 'c'}}]}}");
        Plan plan = Plan.of(graph, Path.of(""));

        assertThat(plan.steps()).map(Step::path).containsExactlyInAnyOrder("g/n", "g/c");
        assertThat(Evaluator.oneOff().missing(plan, List.of(new OutputPort("g", "b")), graph.size()))
                .map(Step::path)
                .containsExactly("g/c");
    }

    @Test
    void aGroupThatContainsItselfIsAnError() {
        Graph graph = Graphs.of(
                "{'id': 'x', 'type': 'group:a'}",
                "'groups': {'a': {'nodes': [{'id': 'x', 'type': 'group:b'}]},"
                        + "'b': {'nodes': [{'id': 'x', 'type': 'group:a'}]}}");

        assertThat(Graphs.problems(graph)).containsExactly("group \"a\" contains itself: a -> b -> a");
    }

    @Test
    void groupsThatWouldExpandBeyondTheLimitAreRefusedUnexpanded() {
        assertThat(Graphs.problems(nested(60, 2))).singleElement().asString().contains("limit of 100000");
    }

    @Test
    void groupsNestUpToTheLimitAndNoDeeper() {
        assertThat(Graphs.render(nested(64, 1), "use-0").size()).isEqualTo(Size.square(8));
        assertThat(Graphs.problems(nested(65, 1))).singleElement().asString().contains("limit of 64");
        assertThat(Graphs.problems(nested(3000, 1))).singleElement().asString().contains("limit of 64");
    }

    /** Each group holds some uses of the one before. */
    private static Graph nested(int depth, int uses) {
        Map<String, Network> groups = new HashMap<>();
        Network inner = Network.EMPTY.with(List.of(Node.of("use-0", "flat")));
        for (int level = 0; level < depth; level++) {
            String type = "group:g" + level;
            groups.put(
                    "g" + level,
                    inner.with(List.of(Node.of("out", "output").withInput("image", OutputPort.of("use-0")))));
            inner = Network.EMPTY.with(IntStream.range(0, uses)
                    .mapToObj(i -> Node.of("use-" + i, type))
                    .toList());
        }
        return new Graph(Size.square(8), 0, inner, groups);
    }
}
