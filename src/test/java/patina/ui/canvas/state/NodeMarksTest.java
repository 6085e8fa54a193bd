package patina.ui.canvas.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import patina.testing.PlacedGraphs;

class NodeMarksTest {
    @Test
    void aSlowNodeTakesLongAndAFairShareOfTheSlowestOnesTime() {
        assertThat(NodeMarks.slow(Map.of("a", 99.0, "b", 3.0))).isEmpty();
        assertThat(NodeMarks.slow(Map.of("a", 100.0, "b", 99.0))).containsExactly("a");
        assertThat(NodeMarks.slow(Map.of("a", 900.0, "b", 310.0, "c", 290.0))).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void nothingIsUnusedUntilThereIsAnOutput() {
        assertThat(NodeMarks.unused(PlacedGraphs.of("a noise 0 0").body())).isEmpty();
        assertThat(NodeMarks.unused(PlacedGraphs.of("a noise 0 0", "b invert 0 0 image=a", "out output 0 0 image=a")
                        .body()))
                .containsExactly("b");
    }
}
