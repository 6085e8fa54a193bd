package patina.shading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.export.OutputRenderer;
import patina.graph.Graph;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;

class ReliefTest {
    @Test
    void aMaterialIsAsDeepAsItSaysEvenIfItsNormalsAreLevel() {
        Graph graph = Graphs.of("""
                {'id': 'steps', 'type': 'checker'},
                {'id': 'level', 'type': 'flat', 'params': {'color': [0.5, 0.5, 1]}},
                {'id': 'm', 'type': 'material', 'inputs': {'height': 'steps', 'normal': 'level'},
                 'params': {'depth': 0.05}},
                {'id': 'out', 'type': 'output', 'inputs': {'image': 'm'}}""");
        RenderContext context = new RenderContext(graph.size(), NodeRig.WORKERS);
        SurfaceMaps maps = SurfaceMaps.of(
                OutputRenderer.render(Plan.of(graph, Path.of("")), Evaluator.oneOff(), context, share -> {}),
                NodeRig.WORKERS);
        assertThat(maps.relief().depth()).isCloseTo(0.05f, within(1e-6f));
    }
}
