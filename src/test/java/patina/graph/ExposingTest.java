package patina.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import patina.json.Json;
import patina.testing.Graphs;

class ExposingTest {
    private static final Exposed.Target AMPLIFY = new Exposed.Target("a", "amplify");
    private static final Exposed.Target OPACITY = new Exposed.Target("mix", "opacity");

    private final Graph graph = Graphs.of("{'id': 'a', 'type': 'box-blur', 'params': {'amplify': 3}},"
            + "{'id': 'b', 'type': 'box-blur'}, {'id': 'mix', 'type': 'blend'}");
    private final Graph exposed = Exposing.expose(graph, AMPLIFY);

    @Test
    void aSecondParameterOfTheSameNameGetsANumber() {
        Graph both = Exposing.expose(exposed, new Exposed.Target("b", "amplify"));

        assertThat(both.body().exposed()).map(Exposed::name).containsExactly("amplify", "amplify-2");
        assertThatThrownBy(() -> Exposing.rename(both, "amplify-2", "Amplify")).hasMessageContaining("already");
        assertThat(Exposing.move(both, "amplify-2", -5).body().exposed())
                .map(Exposed::name)
                .containsExactly("amplify-2", "amplify");
    }

    @Test
    void joiningNarrowsTheRangeAndTheValueToWhatEveryTargetAccepts() {
        Graph joined = Exposing.join(exposed, "amplify", OPACITY);

        assertThat(joined.body().exposed().get(0).limits()).contains(new Exposed.Limits(0, 1));
        assertThat(joined.node("a").params()).containsEntry("amplify", Json.of(1));
        assertThat(Exposing.limit(joined, "amplify", Optional.empty())
                        .body()
                        .exposed()
                        .get(0)
                        .limits())
                .contains(new Exposed.Limits(0, 1));
    }

    @Test
    void onlyParametersThatTakeTheSameValuesJoin() {
        Graph choice = Exposing.expose(graph, new Exposed.Target("a", "space"));
        Graph pair = Exposing.expose(graph, new Exposed.Target("a", "radius"));

        assertThatThrownBy(() -> Exposing.join(choice, "space", new Exposed.Target("b", "alpha")))
                .hasMessageContaining("b.alpha");
        assertThatThrownBy(() -> Exposing.join(exposed, "amplify", new Exposed.Target("b", "passes")))
                .isInstanceOf(GraphException.class);
        assertThatThrownBy(() -> Exposing.join(pair, "radius", OPACITY)).isInstanceOf(GraphException.class);
        assertThat(Exposing.join(exposed, "amplify", new Exposed.Target("b", "radius"))
                        .node("b")
                        .params())
                .containsEntry("radius", Json.of(1));
    }

    @Test
    void limitsStayLegalAndPullTheValueIn() {
        Graph limited = Exposing.limit(exposed, "amplify", Optional.of(new Exposed.Limits(-5, 2)));

        assertThat(limited.body().exposed().get(0).limits()).contains(new Exposed.Limits(0, 2));
        assertThat(limited.node("a").params()).containsEntry("amplify", Json.of(2));
    }

    @Test
    void withdrawingOrDetachingTheLastTargetGivesTheFirstGraphBack() {
        assertThat(Exposing.withdraw(exposed, "amplify")).isEqualTo(graph);
        assertThat(Exposing.detach(exposed, AMPLIFY)).isEqualTo(graph);
    }
}
