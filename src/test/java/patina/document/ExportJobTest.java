package patina.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.TextureCache;
import patina.export.SavedExport;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphReader;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.MemoryBudget;

class ExportJobTest {
    private static final OutputPort NOISE = OutputPort.of("a");

    private final Graph graph = Graphs.of("{'id': 'a', 'type': 'noise'}").withSize(Size.square(64));
    private final TextureCache cache = new TextureCache(new MemoryBudget(40_000));
    private final Evaluator evaluator = new Evaluator(cache);

    @TempDir
    Path folder;

    @Test
    void aLargeExportTakesMemoryFromTheCacheAndGivesItBack() {
        long cached = fillCache();

        export(256);

        assertThat(cache.bytes()).isZero();
        assertThat(fillCache()).isEqualTo(cached).isPositive();
    }

    @Test
    void aSmallExportLeavesTheCacheAsItIs() {
        long cached = fillCache();

        export(8);

        assertThat(cache.bytes()).isEqualTo(cached);
    }

    private long fillCache() {
        evaluator.render(Plan.of(graph, folder), List.of(NOISE), new RenderContext(graph.size(), NodeRig.WORKERS));
        return cache.bytes();
    }

    private void export(int width) {
        new ExportJob(
                        SavedExport.read(
                                        GraphReader.read("{\"format\": 1, \"nodes\": [], \"export\": {\"width\": "
                                                + width + "}}"),
                                        folder)
                                .orElseThrow(),
                        "noise",
                        Optional.of(NOISE))
                .run(graph, folder, evaluator, false, NodeRig.WORKERS, share -> {});
    }
}
