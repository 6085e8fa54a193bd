package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.OutputPort;
import patina.graph.edit.VariableEdits;
import patina.graph.io.GraphReader;
import patina.graph.io.GraphWriter;
import patina.json.Json;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Param;
import patina.node.ParamKind;
import patina.nodes.Catalog;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;
import patina.work.MemoryBudget;

/** Variables, expressions and looks in a file: the values that a plan gives them, and what it reports. */
class ExpressionValuesTest {
    private static final String VARIABLES = """
            'params': [
              {'name': 'age', 'value': 0.3, 'range': [0, 1], 'help': 'From new to ruined.'},
              {'name': 'row-count', 'kind': 'integer', 'value': 12},
              {'name': 'wet', 'value': true},
              {'name': 'paint', 'value': '#7a1f1f'}]""";

    private static final String GROUP = """
            'groups': {'g': {
              'params': [{'name': 'age', 'value': 0.5, 'range': [0, 0.75]},
                         {'name': 'lean', 'targets': ['b.tilt'], 'range': [0, 0.5]}],
              'nodes': [{'id': 'b', 'type': 'bricks', 'params': {'offset': '=age', 'tilt': '=age / 4'}},
                        {'id': 'result', 'type': 'output', 'inputs': {'image': 'b'}}]}}""";

    private final AtomicInteger computed = new AtomicInteger();

    /** Notes each call. */
    private final class Counted extends BuiltInNode {
        Counted() {
            super("counted", Category.COMBINE, "Counts.");
            integer("amount", 0, range(0, 100), "A number.");
            declare(new Param<>("text", new ParamKind.Formula(), "", "A formula."));
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            computed.incrementAndGet();
            return context.allocate(Channels.GREY);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            bricks | tilt     | '=age * 2'                       | 0.6
            bricks | tilt     | '=age * 9'                       | 1
            bricks | tilt     | '=-1 / 0'                        | 0
            bricks | tilt     | '=age == 0.3 ? wet / 4 : 0'      | 0.25
            bricks | ratio    | '=row_count / 5'                 | 2
            bricks | ratio    | '=2.5'                           | 3
            bricks | ratio    | '=1e30'                          | 32
            bricks | seed     | '=2^31 - row_count'              | 2147483636
            bricks | seed     | '=-1e30'                         | -2147483648
            bricks | diagonal | '=age'                           | true
            bricks | diagonal | '=!wet'                          | false
            bricks | count    | ['=row_count / 3', '=row_count'] | [4, 12]
            bricks | count    | [5, '=row_count']                | [5, 12]
            bricks | count    | '=row_count'                     | 12
            flat   | color    | '=paint'                         | "#7a1f1f"
            flat   | color    | '=rgba(2, age, 0, 0.5)'          | [1, 0.3, 0, 0.5]
            flat   | color    | '=age'                           | [0.3, 0.3, 0.3]
            text   | text     | '=age'                           | "=age"
            """)
    void aResultIsClampedAndRoundedToItsParameter(String type, String param, String value, String expected) {
        Graph graph =
                Graphs.of("{'id': 'n', 'type': '%s', 'params': {'%s': %s}}".formatted(type, param, value), VARIABLES);

        assertThat(Graphs.problems(graph)).isEmpty();
        assertThat(value(graph, "n", param)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tilt  | '=1 + agee'     | column 6 of "=1 + agee"
            tilt  | '=1 + sqrt(-1)' | column 6 of "=1 + sqrt(-1)"
            tilt  | '=1 + * 2'      | column 6 of "=1 + * 2"
            tilt  | '=paint'        | column 2 of "=paint"
            count | [2, '=(1']      | column
            bond  | '=1'            | unknown choice
            """)
    void aMistakeNamesTheNodeTheParameterAndThePlace(String param, String value, String place) {
        Graph graph =
                Graphs.of("{'id': 'n', 'type': 'bricks', 'params': {'%s': %s}}".formatted(param, value), VARIABLES);

        assertThat(Graphs.problems(graph))
                .singleElement()
                .asString()
                .startsWith("node \"n\": parameter \"" + param + "\": " + place);
    }

    @Test
    void aGroupsVariablesAreParametersOfEachUseAndExpressionsThereNameTheOuterOnes() {
        Graph graph = Graphs.of("""
                {'id': 'plain', 'type': 'group:g'}, {'id': 'set', 'type': 'group:g', 'params': {'age': 0.1}},
                {'id': 'driven', 'type': 'group:g', 'params': {'age': '=age * 9', 'lean': '=age'}}
                """, VARIABLES, GROUP);

        assertThat(Graphs.problems(graph)).isEmpty();
        assertThat(Arrays.asList("plain/b", "set/b", "driven/b"))
                .map(path -> value(graph, path, "offset") + " " + value(graph, path, "tilt"))
                .containsExactly("0.5 0.125", "0.1 0.025", "0.75 0.3");
    }

    @Test
    void aGroupDoesNotSeeTheVariablesAroundIt() {
        Graph graph = Graphs.of("{'id': 'u', 'type': 'group:g'}", VARIABLES, GROUP.replace("=age / 4", "=wet"));

        assertThat(Graphs.problems(graph)).singleElement().asString().contains("\"u/b\"", "\"tilt\"", "wet");
    }

    @Test
    void movingAVariableRecomputesOnlyTheNodesWhoseValuesChanged() {
        Graph graph = Graphs.of("""
                {'id': 'coarse', 'type': 'counted', 'params': {'amount': '=age * 2'}},
                {'id': 'fine', 'type': 'counted', 'params': {'amount': '=age * 100'}},
                {'id': 'formula', 'type': 'counted', 'params': {'text': 'x * row_count'}}""", VARIABLES);
        Evaluator evaluator = new Evaluator(new TextureCache(new MemoryBudget(1 << 20)));

        assertThat(cost(evaluator, graph)).isEqualTo(3);
        assertThat(cost(evaluator, VariableEdits.set(graph, "age", Json.of(0.4f))))
                .isEqualTo(1);
        assertThat(cost(evaluator, VariableEdits.set(graph, "age", Json.of(0.9f))))
                .isEqualTo(2);
        assertThat(cost(evaluator, VariableEdits.set(graph, "wet", Json.of(false))))
                .isZero();
        assertThat(cost(evaluator, VariableEdits.set(graph, "row-count", Json.of(3))))
                .isEqualTo(1);
        assertThat(cost(evaluator, graph.update("fine", node -> node.withParam("amount", Json.of(30)))))
                .isZero();
    }

    @Test
    void savingKeepsTheOrderAndWhatIsNotUnderstood() {
        Graph graph = Graphs.of("{'id': 'n', 'type': 'bricks'}", """
                'params': [{'value': 'old', 'name': 'Age', 'odd': 1}, {'name': 'lean', 'targets': ['n.tilt']},
                           {'name': 'rows', 'kind': 'Integer', 'value': 3}, {'name': 'k', 'kind': 'real', 'value': 1}],
                'looks': {'Worn': {'rows': 2.5, 'LEAN': 2}, 'New': {'rowz': 1}}""");
        String text = GraphWriter.write(graph);

        assertThat(GraphReader.read(text)).isEqualTo(graph);
        assertThat(text.replace('"', '\''))
                .containsSubsequence(
                        "{'name': 'age', 'value': 'old', 'odd': 1}",
                        "{'name': 'lean', 'targets': ['n.tilt']}",
                        "{'name': 'rows', 'kind': 'integer', 'value': 3}",
                        "{'name': 'k', 'value': 1}",
                        "'Worn'",
                        "'lean': 2",
                        "'rows': 2.5",
                        "'New'");
        assertThat(Graphs.problems(graph))
                .satisfiesExactly(
                        problem -> assertThat(problem).startsWith("variable \"age\": unknown key \"odd\""),
                        problem -> assertThat(problem).startsWith("variable \"age\": expected a number"),
                        problem -> assertThat(problem).startsWith("look \"Worn\": parameter \"lean\": 2 is out of"),
                        problem ->
                                assertThat(problem).startsWith("look \"Worn\": parameter \"rows\": expected a whole"),
                        problem ->
                                assertThat(problem).startsWith("look \"New\"").endsWith("did you mean \"rows\"?"));

        Network mended = graph.body();
        for (Problem problem : Plan.of(graph, Path.of("")).problems()) {
            mended = ProblemRemoval.from(mended, problem).orElse(mended);
        }
        assertThat(Graphs.problems(graph.withBody(mended)))
                .singleElement()
                .asString()
                .contains("expected a number");
    }

    @Test
    void looksThatCannotBeReadAreKeptAndMarked() {
        Graph graph = Graphs.of("", "'looks': {'new': 3}");

        assertThat(GraphWriter.write(graph)).contains("\"new\": 3");
        assertThat(Graphs.problems(graph))
                .containsExactly("key \"looks\": expected an object of values for the look \"new\", not 3");
    }

    @Test
    void twoVariablesThatExpressionsCouldNotTellApartAreRefused() {
        assertThatThrownBy(() -> Graphs.of("", "'params': [{'name': 'a-b', 'value': 1}, {'name': 'a_b', 'value': 1}]"))
                .hasMessageContaining("line 1")
                .hasMessageContaining("both written a_b");
    }

    @ParameterizedTest
    @CsvSource({"0.9, 'plain,other,counted'", "'\"#ff0000\"', ''"})
    void theNextPlanKeepsOnlyTheStepsThatAVariableDoesNotReach(String age, String kept) {
        String nodes = """
                {'id': 'plain', 'type': 'noise', 'params': {'seed': 3}},
                {'id': 'other', 'type': 'formula', 'params': {'formula': 'x * row_count'}},
                {'id': 'counted', 'type': 'noise', 'params': {'scale': ['=row_count', 3]}},
                {'id': 'stretched', 'type': 'noise', 'params': {'scale': ['=row_count', '=10 * age']}},
                {'id': 'aged', 'type': 'formula', 'params': {'formula': 'rgb(x, y, age)'}},
                {'id': 'wall', 'type': 'bricks', 'params': {'offset': '=age'}}""";
        Plan first = Plan.of(Graphs.of(nodes, VARIABLES), Path.of(""));
        Graph changed = Graphs.of(nodes, VARIABLES.replace("0.3, 'range': [0, 1]", age));

        Plan next = first.next(changed, Path.of(""));

        Plan fresh = Plan.of(changed, Path.of(""));
        assertThat(next.problems()).isEqualTo(fresh.problems());
        assertThat(next.steps())
                .extracting(Step::digest)
                .isEqualTo(fresh.steps().stream().map(Step::digest).toList());
        assertThat(next.steps())
                .filteredOn(first.steps()::contains)
                .extracting(Step::path)
                .containsExactlyInAnyOrder(kept.isEmpty() ? new String[0] : kept.split(","));
    }

    private int cost(Evaluator evaluator, Graph graph) {
        computed.set(0);
        Plan plan = new Plan(graph, Path.of(""), Catalog.standard().plus(new Counted()));
        List<OutputPort> all =
                graph.nodes().stream().map(node -> OutputPort.of(node.id())).toList();
        evaluator.renderAll(plan, all, new RenderContext(graph.size(), NodeRig.WORKERS), share -> {});
        return computed.get();
    }

    private static String value(Graph graph, String path, String param) {
        Source source = Plan.of(graph, Path.of("")).source(OutputPort.of(path));
        return ((Source.Computed) source).step().value(param).orElseThrow().toString();
    }
}
