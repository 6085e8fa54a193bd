package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static patina.eval.Subject.Kind.EXPOSED_PARAMETER;
import static patina.eval.Subject.Kind.FRAME;
import static patina.eval.Subject.Kind.INPUT;
import static patina.eval.Subject.Kind.KEY;
import static patina.eval.Subject.Kind.PARAMETER;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.testing.Graphs;

class ProblemTest {
    private static List<Problem> problems(Graph graph) {
        return Plan.of(graph, Path.of("")).problems();
    }

    @Test
    void aNodesProblemsCarryTheirSubjectsAndCanBeRemovedOneByOne() {
        Graph graph = Graphs.of("{'id': 'n', 'type': 'noise', 'odd': 1, 'inputs': {'odd': 'n'},"
                + " 'params': {'odd': 1, 'seed': 'many'}}");
        List<Problem> problems = problems(graph);

        assertThat(problems)
                .flatExtracting(Problem::subjects)
                .containsExactly(KEY.named("odd"), PARAMETER.named("odd"), PARAMETER.named("seed"), INPUT.named("odd"));
        assertThat(problems.get(2).cause()).isEqualTo("expected a number, not \"many\"");
        assertThat(problems.get(2)).hasToString("node \"n\": parameter \"seed\": expected a number, not \"many\"");
        for (Problem problem : problems) {
            Node mended = ProblemRemoval.from(graph.node("n"), problem).orElseThrow();
            assertThat(problems(graph.with(mended))).hasSize(3).doesNotContain(problem);
        }
    }

    @Test
    void anUnknownKeyIsRemovedOnlyFromItsOwner() {
        Graph graph = Graphs.of(
                "{'id': 'n', 'type': 'noise'}",
                "'odd': 1",
                "'params': [{'name': 'p', 'targets': ['n.seed'], 'odd': 1}]",
                "'frames': [{'title': 'A', 'at': [0, 0], 'size': [9, 9], 'odd': 1},"
                        + " {'title': 'B', 'at': [0, 0], 'size': [9, 9], 'odd': 1}]");
        List<Problem> problems = problems(graph);

        assertThat(problems)
                .map(Problem::subjects)
                .containsExactly(
                        List.of(KEY.named("odd")),
                        List.of(EXPOSED_PARAMETER.named("p"), KEY.named("odd")),
                        List.of(FRAME.named("A"), KEY.named("odd")),
                        List.of(FRAME.named("B"), KEY.named("odd")));
        assertThat(problems.get(1).message()).startsWith("exposed parameter \"p\": unknown key \"odd\"");
        for (Problem problem : problems) {
            Network mended = ProblemRemoval.from(graph.body(), problem).orElseThrow();
            assertThat(problems(graph.withBody(mended))).hasSize(3).doesNotContain(problem);
        }
    }

    @Test
    void anUnconnectedInputIsASubjectWithNothingToRemove() {
        Graph graph = Graphs.of("{'id': 'n', 'type': 'levels'}");
        Problem problem = problems(graph).get(0);

        assertThat(problem.subjects()).containsExactly(INPUT.named("image"));
        assertThat(ProblemRemoval.from(graph.node("n"), problem)).isEmpty();
    }
}
