package patina.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.eval.TextureCache;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;

class LiveRenderTest {
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final List<RenderedPictures> seen = new ArrayList<>();
    private Document document;
    private LiveRender renders;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        renders.close();
    }

    @Test
    void aLargeGraphGivesADraftFirstAndTheNewestStateLast() throws Exception {
        open(Graphs.of("{'id': 'a', 'type': 'flat'}").withSize(Size.square(2048)));
        document.select(List.of("a"));
        await(() -> !renders.isBusy());
        assertThat(seen.stream()
                        .flatMap(each -> each.picture(OutputPort.of("a")).stream())
                        .map(Texture::width))
                .hasSize(2)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(2048);

        for (int level = 1; level <= 50; level++) {
            Json color = Json.array(Collections.nCopies(3, Json.of(level / 50f)));
            document.adjust("drag", "Colour", graph -> graph.update("a", node -> node.withParam("color", color)));
        }
        await(() -> !renders.isBusy());

        assertThat(last().draft()).isFalse();
        assertThat(last().picture(OutputPort.of("a")).orElseThrow().pixel(0, 0)).isEqualTo(Rgba.WHITE);
    }

    @Test
    void aNodeThatFailsShowsWhyOnItselfWhileTheOthersGoOn() throws Exception {
        open(Graphs.of("{'id': 'photo', 'type': 'image', 'params': {'path': 'gone.png'}},"
                + "{'id': 'after', 'type': 'invert', 'inputs': {'image': 'photo'}}, {'id': 'fine', 'type': 'noise'}"));
        document.select(List.of("fine"));
        await(() -> !renders.isBusy());

        assertThat(renders.status("photo").errors()).singleElement().asString().contains("gone.png");
        assertThat(renders.status("after")).isEqualTo(NodeStatus.UNKNOWN);
        assertThat(renders.status("fine").thumbnail()).isPresent();
        assertThat(renders.status("fine").millis()).isPresent();
    }

    @Test
    void anImportedImageReloadsWhenItsFileChanges() throws Exception {
        Graphs.writePng(folder.resolve("a.png"), Pictures.flat(4, 4, Rgba.BLACK));
        open(Graphs.of("{'id': 'photo', 'type': 'image', 'params': {'path': 'a.png'}}"));
        document.select(List.of("photo"));
        await(() -> !renders.isBusy());
        assertThat(last().picture(OutputPort.of("photo")).orElseThrow().pixel(0, 0))
                .isEqualTo(Rgba.BLACK);

        Graphs.writePng(folder.resolve("a.png"), Pictures.flat(4, 4, Rgba.WHITE));

        await(() ->
                last().picture(OutputPort.of("photo")).orElseThrow().pixel(0, 0).equals(Rgba.WHITE));
    }

    private void open(Graph graph) {
        GraphFile.write(folder.resolve("g.json"), graph);
        document = Document.open(folder.resolve("g.json"), read -> read);
        renders = new LiveRender(document, NodeRig.WORKERS, new TextureCache(1 << 28), events::add);
        renders.watch(() -> document.shown().stream().toList(), seen::add);
    }

    private RenderedPictures last() {
        return seen.get(seen.size() - 1);
    }

    private void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Runnable event = events.poll(30, TimeUnit.SECONDS);
            assertThat(event).as("news from the render thread").isNotNull();
            event.run();
        }
    }
}
