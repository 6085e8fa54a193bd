package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.testing.Graphs;

class MissingInputTest {
    private static final OutputPort OUT = OutputPort.of("out");

    private static Graph blendOf(String inputs) {
        return Graphs.of("{'id': 'a', 'type': 'noise'}, {'id': 'mix', 'type': 'blend', 'inputs': {" + inputs
                + "}}, {'id': 'out', 'type': 'output', 'inputs': {'image': 'mix'}}");
    }

    @Test
    void theEditorHandsOnEitherInputAndNamesTheOther() {
        Plan plan = Plan.forEditing(blendOf("'base': 'a'"), Path.of(""));
        assertThat(plan.source(OUT)).isEqualTo(plan.source(OutputPort.of("a")));
        assertThat(plan.problems())
                .singleElement()
                .matches(Problem::isWarning)
                .asString()
                .contains("\"layer\" is not connected");

        Plan next = plan.next(blendOf("'layer': 'a'"), Path.of(""));
        assertThat(next.source(OUT)).isEqualTo(next.source(OutputPort.of("a")));
        assertThat(next.problems()).singleElement().asString().contains("\"base\" is not connected");
    }

    @Test
    void aMaskIsNotHandedOn() {
        assertThat(Plan.forEditing(blendOf("'mask': 'a'"), Path.of("")).source(OUT))
                .isInstanceOf(Source.Broken.class);
    }

    @Test
    void everyOtherPlanStaysStrict() {
        assertThat(Plan.of(blendOf("'base': 'a'"), Path.of("")).source(OUT)).isInstanceOf(Source.Broken.class);
    }
}
