package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import patina.graph.OutputPort;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.MemoryBudget;

class OutputOnDemandTest {
    /** The profile command times the plan's steps. */
    @Test
    void isAmongThePlansStepsIfAWireReadsIt() {
        Plan plan = Plan.of(
                Graphs.of("{'id': 'tiles', 'type': 'hexagons'}, {'id': 'idle', 'type': 'hexagons'},"
                        + "{'id': 'out', 'type': 'output', 'inputs': {'image': 'tiles.uv'}}"),
                Path.of(""));
        assertThat(plan.steps())
                .filteredOn(Step::isOnDemand)
                .extracting(Step::path)
                .containsExactly("tiles");
    }

    @Test
    void isComputedAndStoredOnlyOnceItIsRead() {
        Plan plan = Plan.of(Graphs.of("{'id': 'tiles', 'type': 'hexagons'}"), Path.of(""));
        TextureCache cache = new TextureCache(new MemoryBudget(1 << 20));
        Evaluator evaluator = new Evaluator(cache);
        RenderContext context = new RenderContext(Size.square(64), NodeRig.WORKERS);
        long plane = Short.BYTES * 64 * 64;
        evaluator.render(plan, List.of(OutputPort.of("tiles")), context);
        assertThat(cache.bytes()).isBetween(3 * plane, 4 * plane - 1);
        evaluator.render(plan, List.of(new OutputPort("tiles", "uv")), context);
        cache.keepOnly(plan);
        assertThat(cache.bytes()).isGreaterThanOrEqualTo(7 * plane);
    }
}
