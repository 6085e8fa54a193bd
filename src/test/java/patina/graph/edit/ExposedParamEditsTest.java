package patina.graph.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.json.Json;
import patina.testing.Graphs;

class ExposedParamEditsTest {
    private static final ExposedParam.Target AMPLIFY = new ExposedParam.Target("a", "amplify");
    private static final ExposedParam.Target OPACITY = new ExposedParam.Target("mix", "opacity");

    private final Graph graph = Graphs.of("{'id': 'a', 'type': 'box-blur', 'params': {'amplify': 3}},"
            + "{'id': 'b', 'type': 'box-blur'}, {'id': 'mix', 'type': 'blend'}");
    private final Graph exposed = ExposedParamEdits.expose(graph, AMPLIFY);

    @Test
    void aSecondParameterOfTheSameNameGetsANumber() {
        Graph both = ExposedParamEdits.expose(exposed, new ExposedParam.Target("b", "amplify"));

        assertThat(both.body().exposed()).map(ExposedParam::name).containsExactly("amplify", "amplify-2");
        assertThatThrownBy(() -> ExposedParamEdits.rename(both, "amplify-2", "Amplify"))
                .hasMessageContaining("already");
        assertThat(ExposedParamEdits.move(both, "amplify-2", -5).body().exposed())
                .map(ExposedParam::name)
                .containsExactly("amplify-2", "amplify");
    }

    @Test
    void joiningNarrowsTheRangeAndTheValueToWhatEveryTargetAccepts() {
        Graph joined = ExposedParamEdits.join(exposed, "amplify", OPACITY);

        assertThat(joined.body().exposed().get(0).limits()).contains(new ExposedParam.Limits(0, 1));
        assertThat(joined.node("a").params()).containsEntry("amplify", Json.of(1));
        assertThat(ExposedParamEdits.limit(joined, "amplify", Optional.empty())
                        .body()
                        .exposed()
                        .get(0)
                        .limits())
                .contains(new ExposedParam.Limits(0, 1));
    }

    @Test
    void onlyParametersThatTakeTheSameValuesJoin() {
        Graph choice = ExposedParamEdits.expose(graph, new ExposedParam.Target("a", "space"));
        Graph pair = ExposedParamEdits.expose(graph, new ExposedParam.Target("a", "radius"));

        assertThatThrownBy(() -> ExposedParamEdits.join(choice, "space", new ExposedParam.Target("b", "alpha")))
                .hasMessageContaining("b.alpha");
        assertThatThrownBy(() -> ExposedParamEdits.join(exposed, "amplify", new ExposedParam.Target("b", "passes")))
                .isInstanceOf(GraphException.class);
        assertThatThrownBy(() -> ExposedParamEdits.join(pair, "radius", OPACITY))
                .isInstanceOf(GraphException.class);
        assertThat(ExposedParamEdits.join(exposed, "amplify", new ExposedParam.Target("b", "radius"))
                        .node("b")
                        .params())
                .containsEntry("radius", Json.of(1));
    }

    @Test
    void limitsStayLegalAndPullTheValueIn() {
        Graph limited = ExposedParamEdits.limit(exposed, "amplify", Optional.of(new ExposedParam.Limits(-5, 2)));

        assertThat(limited.body().exposed().get(0).limits()).contains(new ExposedParam.Limits(0, 2));
        assertThat(limited.node("a").params()).containsEntry("amplify", Json.of(2));
    }

    @Test
    void withdrawingOrDetachingTheLastTargetGivesTheFirstGraphBack() {
        assertThat(ExposedParamEdits.withdraw(exposed, "amplify")).isEqualTo(graph);
        assertThat(ExposedParamEdits.detach(exposed, AMPLIFY)).isEqualTo(graph);
    }
}
