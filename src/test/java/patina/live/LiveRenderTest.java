package patina.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.eval.TextureCache;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.io.GraphFile;
import patina.json.Json;
import patina.testing.Graphs;
import patina.testing.ManualClock;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;
import patina.work.Workers;

/** Everything runs on the test's thread, by a clock that moves only when somebody waits. */
class LiveRenderTest {
    private static final long MILLI = 1_000_000;
    private static final OutputPort SHOWN = OutputPort.of("a");
    private static final Graph WIDE = Graphs.of(
                    "{'id': 'n', 'type': 'noise'}, {'id': 'a', 'type': 'invert', 'inputs': {'image': 'n'}}")
            .withSize(new Size(4096, 256));

    private final TextureCache cache = new TextureCache(new MemoryBudget(1 << 28));
    private final ManualClock clock = new ManualClock();
    private final Deque<Runnable> background = new ArrayDeque<>();
    private final Deque<Runnable> events = new ArrayDeque<>();

    /** Runs once, inside the next node that is computed. */
    private final Deque<Runnable> duringRender = new ArrayDeque<>();

    private final Workers workers = Workers.of(1, () -> {
        runAll(duringRender);
        return NodeRig.WORKERS.rows();
    });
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
    void aLargeGraphGivesADraftFirstAndTheNewestStateLast() {
        open(Graphs.of("{'id': 'a', 'type': 'flat'}").withSize(Size.square(2048)));
        document.select(List.of("a"));
        settle();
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
        settle();

        assertThat(last().draft()).isFalse();
        assertThat(last().picture(OutputPort.of("a")).orElseThrow().pixel(0, 0)).isEqualTo(Rgba.WHITE);
    }

    @Test
    void aNodeThatFailsShowsWhyOnItselfWhileTheOthersGoOn() {
        open(Graphs.of("{'id': 'photo', 'type': 'image', 'params': {'path': 'gone.png'}},"
                + "{'id': 'after', 'type': 'invert', 'inputs': {'image': 'photo'}}, {'id': 'fine', 'type': 'noise'}"));
        document.select(List.of("fine"));
        settle();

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
        settle();
        assertThat(last().picture(OutputPort.of("photo")).orElseThrow().pixel(0, 0))
                .isEqualTo(Rgba.BLACK);

        Graphs.writePng(folder.resolve("a.png"), Pictures.flat(4, 4, Rgba.WHITE));

        clock.pause(500 * MILLI);
        settle();

        assertThat(last().picture(OutputPort.of("photo")).orElseThrow().pixel(0, 0))
                .isEqualTo(Rgba.WHITE);
    }

    @Test
    void aReferencedGraphIsPickedUpWhenItsFileComesAndWhenItChanges() {
        open(Graphs.of("{'id': 'a', 'type': 'file:part.json'}"));
        document.select(List.of("a"));
        settle();
        for (String color : List.of("#000000", "#ffffff")) {
            GraphFile.write(
                    folder.resolve("part.json"),
                    Graphs.of("{'id': 'f', 'type': 'flat', 'params': {'color': '" + color
                            + "'}}, {'id': 'o', 'type': 'output', 'inputs': {'image': 'f'}}"));
            clock.pause(500 * MILLI);
            settle();
            assertThat(last().picture(SHOWN).orElseThrow().pixel(0, 0))
                    .isEqualTo(color.equals("#000000") ? Rgba.BLACK : Rgba.WHITE);
        }
        assertThat(document.undoLabel()).isEmpty();
    }

    @Test
    void aViewThatClosesWithWorkWaitingDoesNotDelayLaterRenders() {
        openSmall();
        DrawingQueue view = new DrawingQueue(renders, Assertions::fail);
        view.submit(unused -> "waiting", Assertions::fail);
        view.close();
        view.submit(unused -> "late", Assertions::fail);
        settle();

        assertThat(millisToFirstPicture()).isZero();
    }

    @Test
    void aRenderWaitsForAViewThatIsDrawingButNotForEver() {
        openSmall();
        new DrawingQueue(renders, Assertions::fail).submit(unused -> "picture", picture -> {});
        background.clear();

        assertThat(millisToFirstPicture()).isEqualTo(60);
    }

    @Test
    void aViewDrawsOnlyTheNewestRequestAndRefinesItWhenTheDragPauses() {
        openSmall();
        List<String> shown = new ArrayList<>();
        DrawingQueue view = new DrawingQueue(renders, Assertions::fail);
        for (String name : List.of("old", "new")) {
            view.submit(unused -> name, shown::add);
            view.refine(unused -> name + " refined", shown::add);
        }
        clock.pause(89 * MILLI);
        settle();
        assertThat(shown).containsExactly("new");

        clock.pause(MILLI);
        settle();
        assertThat(shown).containsExactly("new", "new refined");
    }

    @Test
    void movingANodeStartsNoRender() {
        openSmall();

        document.edit(
                "Move",
                graph -> graph.update("a", node -> node.movedTo(node.place().plus(50, 50))));

        assertThat(renders.isBusy()).isFalse();
        assertThat(background).isEmpty();
    }

    @Test
    void anEditThatChangesNoShownPixelLetsALongRenderFinish() {
        assertThat(finishesDespite(graph -> graph.with(Node.of("other", "flat"))))
                .isTrue();
    }

    @Test
    void anEditThatChangesTheShownPixelsStopsALongRender() {
        assertThat(finishesDespite(graph -> graph.withSeed(2))).isFalse();
    }

    @Test
    void aLongRenderTellsItsProgressAndAShortOneDoesNot() {
        open(WIDE);
        List<OptionalDouble> shares = new ArrayList<>();
        renders.onProgress(shares::add);
        document.select(List.of("a"));
        settle();
        assertThat(shares).allMatch(OptionalDouble::isEmpty);

        shares.clear();
        duringRender.add(() -> clock.pause(500 * MILLI));
        document.edit("Seed", graph -> graph.withSeed(1));
        settle();

        assertThat(shares.remove(shares.size() - 1)).isEmpty();
        assertThat(shares)
                .map(OptionalDouble::getAsDouble)
                .hasSizeGreaterThan(1)
                .isSorted()
                .endsWith(1.0);
    }

    @Test
    void mapsToLightComeReducedAndAreNotComputedAgainWhenTheirOriginalsHaveGone() {
        open(WIDE);
        List<RenderedPictures> lit = new ArrayList<>();
        renders.watchToLight(() -> List.of(SHOWN, OutputPort.of("n")), lit::add);
        document.select(List.of("n"));
        settle();
        Texture reduced = last().picture(SHOWN).orElseThrow();
        assertThat(reduced.size()).isEqualTo(new Size(2048, 128));
        assertThat(last().picture(OutputPort.of("n")).orElseThrow().size()).isEqualTo(WIDE.size());

        cache.clear();
        document.edit("Add", graph -> graph.with(Node.of("other", "flat")));
        settle();

        assertThat(lit.get(lit.size() - 1).picture(SHOWN)).containsSame(reduced);
        assertThat(renders.evaluator().missing(last().plan(), List.of(SHOWN), WIDE.size()))
                .hasSize(1);
    }

    @Test
    void aLargeRenderTakesItsWorkingMemoryFromTheCaches() {
        open(WIDE);
        MemoryBudget.Cache<String, String> other = renders.memory().newCache();
        other.put("large", "", renders.memory().limit() / 10 * 9);

        document.select(List.of("a"));
        settle();

        assertThat(other.bytes()).isZero();
    }

    @Test
    void aPauseStopsTheRenderAndResumingFinishesIt() {
        openSmall();
        seen.clear();
        duringRender.add(renders::pause);
        document.edit("Seed", graph -> graph.withSeed(1));
        runAll(background);
        runAll(events);
        assertThat(seen).isEmpty();

        renders.resume();
        settle();
        assertThat(last().graph()).isEqualTo(document.root());
    }

    @Test
    void resumingAFinishedRenderStartsNone() {
        openSmall();
        renders.pause();
        renders.resume();

        assertThat(background).isEmpty();
    }

    /** Whether a render that has taken a second when the edit is made still gives its picture. */
    private boolean finishesDespite(UnaryOperator<Graph> edit) {
        openSmall();
        document.edit("Seed", graph -> graph.withSeed(1));
        Graph before = document.root();
        duringRender.add(() -> {
            clock.pause(1000 * MILLI);
            document.edit("Edit", edit);
            runAll(background);
        });
        settle();
        assertThat(last().graph()).isNotEqualTo(before).isEqualTo(document.root());
        return seen.stream().anyMatch(pictures -> pictures.graph().equals(before));
    }

    private long millisToFirstPicture() {
        seen.clear();
        long start = clock.nanos();
        List<Long> times = new ArrayList<>();
        duringRender.add(() -> times.add(clock.nanos()));
        document.edit("Seed", graph -> graph.withSeed(1));
        settle();
        assertThat(seen.get(0).picture(SHOWN)).isPresent();
        return (times.get(0) - start) / MILLI;
    }

    private void openSmall() {
        open(Graphs.of("{'id': 'a', 'type': 'noise'}").withSize(Size.square(32)));
        document.select(List.of("a"));
        settle();
    }

    private void open(Graph graph) {
        GraphFile.write(folder.resolve("g.json"), graph);
        document = Document.open(folder.resolve("g.json"), read -> read);
        renders = new LiveRender(document, workers, cache, new Scheduler(clock, background::add, events::add));
        renders.watch(() -> document.shown().stream().toList(), seen::add);
    }

    private RenderedPictures last() {
        return seen.get(seen.size() - 1);
    }

    private void settle() {
        while (!events.isEmpty() || !background.isEmpty()) {
            runAll(events);
            runAll(background);
        }
        assertThat(renders.isBusy()).isFalse();
    }

    private static void runAll(Deque<Runnable> tasks) {
        while (!tasks.isEmpty()) {
            tasks.remove().run();
        }
    }
}
