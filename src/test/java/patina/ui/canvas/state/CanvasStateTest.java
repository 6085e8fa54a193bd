package patina.ui.canvas.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.eval.TextureCache;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.library.GroupLibrary;
import patina.live.LiveRender;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.ui.session.Session;
import patina.work.MemoryBudget;

class CanvasStateTest {
    @Test
    void theFirstEditOfAValueRepaintsNothingButASelectionDoes(@TempDir Path folder) {
        GraphFile.write(folder.resolve("g.json"), Graphs.of("{'id': 'a', 'type': 'noise'}"));
        Document document = Document.open(folder.resolve("g.json"), read -> read);
        AtomicInteger repaints = new AtomicInteger();
        try (LiveRender idle =
                new LiveRender(document, NodeRig.WORKERS, new TextureCache(new MemoryBudget(0)), task -> {})) {
            new CanvasState(new Session(document, idle, new GroupLibrary(folder), null), repaints::incrementAndGet);

            document.edit("Seed", graph -> graph.update("a", node -> node.withParam("seed", Json.of(1))));
            assertThat(repaints).hasValue(0);

            document.select(List.of("a"));
            assertThat(repaints).hasPositiveValue();
        }
    }
}
