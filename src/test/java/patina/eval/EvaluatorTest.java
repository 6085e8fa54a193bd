package patina.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import patina.document.Document;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.edit.GroupEdits;
import patina.json.Json;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.NodeException;
import patina.node.Param;
import patina.nodes.Catalog;
import patina.simd.Simd;
import patina.testing.Graphs;
import patina.testing.NodeRig;
import patina.testing.Pictures;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Cancellation;
import patina.work.MemoryBudget;
import patina.work.Workers;

class EvaluatorTest {
    /** Adds its amount to the sum of its inputs, and notes each call. */
    private final class Probe extends BuiltInNode {
        final Input first = optionalInput("a", "One.");
        final Input second = optionalInput("b", "Another.");
        final Param<Integer> amount = integer("amount", 1, range(-1, 1000), "Below zero it fails.");

        Probe() {
            super("probe", Category.COMBINE, "Counts.");
        }

        @Override
        public Texture render(Args args, RenderContext context) {
            computed.incrementAndGet();
            onRender.accept(context);
            if (args.get(amount) < 0) {
                throw new NodeException("asked to fail");
            }
            Texture sum = context.allocate(patina.texture.Channels.GREY);
            int level = args.get(amount)
                    + Stream.of(first, second)
                            .flatMap(input -> args.find(input).stream())
                            .mapToInt(in -> in.plane(0)[0])
                            .sum();
            Arrays.fill(sum.plane(0), (short) (level % 30_000));
            made.add(new WeakReference<>(sum));
            planes.add(sum.plane(0));
            return sum;
        }
    }

    private final Catalog catalog = Catalog.standard().plus(new Probe());
    private final List<WeakReference<Texture>> made = Collections.synchronizedList(new ArrayList<>());
    private final Set<short[]> planes = ConcurrentHashMap.newKeySet();
    private TextureCache cache = new TextureCache(new MemoryBudget(1 << 30));
    private Workers workers = NodeRig.WORKERS;
    private Consumer<RenderContext> onRender = context -> {};
    private final AtomicInteger computed = new AtomicInteger();

    @TempDir
    Path folder;

    @Test
    void editingNode190Of200RecomputesOnlyFromThere() {
        Graph chain = chain(200);
        assertThat(cost(chain, "n200")).isEqualTo(200);

        Graph edited = chain.update("n190", node -> node.withParam("amount", Json.of(5)));

        assertThat(cost(edited, "n200")).isEqualTo(11);
        assertThat(level(edited, "n200")).isEqualTo(204);
    }

    @Test
    void movingRenamingGroupingAndUndoingRecomputeNothing() {
        Document document = Document.untitled("chain", chain(20));
        cost(document.root(), "n20");

        document.edit("Move", graph -> graph.update("n5", node -> node.movedTo(new Point(9, 9))));
        assertThat(cost(document.root(), "n20")).isZero();
        document.rename("n6", "sixth");
        assertThat(cost(document.root(), "n20")).isZero();
        document.edit(
                "Group", graph -> GroupEdits.group(graph, Set.of("n8", "n9")).graph());
        assertThat(cost(document.root(), "n20")).isZero();
        document.edit("Set", graph -> graph.update("n1", node -> node.withParam("amount", Json.of(2))));
        assertThat(cost(document.root(), "n20")).isEqualTo(20);
        document.undo();
        assertThat(cost(document.root(), "n20")).isZero();
    }

    @Test
    void theCacheWorksInsideGroups() {
        Document document = Document.untitled(
                "chain",
                GroupEdits.group(chain(10), Set.of("n3", "n4", "n5", "n6")).graph());
        cost(document.root(), "n10");

        document.goTo(List.of("group"));
        document.edit("Set", graph -> graph.update("n6", node -> node.withParam("amount", Json.of(2))));

        assertThat(cost(document.root(), "n10")).isEqualTo(5);
    }

    @Test
    void thirtyStackedDiamondsComputeEachNodeOnceWithNoCache() {
        cache = new TextureCache(new MemoryBudget(0));
        Graph graph = chain(1).renamed("n1", "join0");
        for (int i = 1; i <= 30; i++) {
            OutputPort above = OutputPort.of("join" + (i - 1));
            graph = graph.with(
                    Node.of("left" + i, "probe").withInput("a", above),
                    Node.of("right" + i, "probe").withInput("b", above),
                    Node.of("join" + i, "probe")
                            .withInput("a", OutputPort.of("left" + i))
                            .withInput("b", OutputPort.of("right" + i)));
        }

        assertThat(cost(graph, "join30")).isEqualTo(91);
    }

    @Test
    void aChainOfTenThousandRendersHoldingOnlyWhatItStillNeeds() {
        cache = new TextureCache(new MemoryBudget(0));
        AtomicLong held = new AtomicLong(-1);
        onRender = context -> {
            if (computed.get() == 9000) {
                System.gc();
                held.set(made.stream().filter(texture -> texture.get() != null).count());
            }
        };

        assertThat(level(chain(10_000), "n10000")).isEqualTo(10_000);
        assertThat(held.get()).isBetween(1L, 2L);
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void independentBranchesRunSideBySide() {
        workers = Workers.of(2, Simd::scalar);
        Phaser together = new Phaser(2);
        onRender = context -> {
            if (computed.get() <= 2) {
                together.arriveAndAwaitAdvance();
            }
        };

        assertThat(level(fork(), "join")).isEqualTo(4);
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void at8192NoStepRunsBeforeItsTurn() {
        workers = Workers.of(2, Simd::scalar);
        Phaser together = new Phaser(2);
        List<Integer> begun = Collections.synchronizedList(new ArrayList<>());
        // Only a thread that has no step of its own comes to help, so by then a second step would have begun.
        onRender = context -> {
            context.workers().forEach(2, item -> together.arriveAndAwaitAdvance());
            begun.add(computed.get());
            throw new NodeException("no need for the pixels");
        };

        render(fork().withSize(Size.square(8192)), "join");

        assertThat(begun).containsExactly(1, 2);
    }

    @Test
    void aRenderWithNoCacheUsesPlanesAgainButNotThoseOfItsOutputs() {
        List<OutputPort> wanted = List.of(OutputPort.of("n3"), OutputPort.of("n50"));

        List<Texture> pictures = Evaluator.oneOff()
                .renderAll(
                        new Plan(chain(50), folder, catalog),
                        wanted,
                        new RenderContext(Size.square(8), workers),
                        share -> {});

        assertThat(pictures.get(0).plane(0)).containsOnly(3);
        assertThat(pictures.get(1).plane(0)).containsOnly(50);
        assertThat(planes).hasSize(3);
    }

    @Test
    void aCachedResultIsNeverOverwritten() {
        cost(chain(50), "n50");

        assertThat(planes).hasSize(50);
        assertThat(level(chain(50), "n7")).isEqualTo(7);
    }

    @Test
    void changingAnImportedFileRecomputes() throws IOException {
        Path file = folder.resolve("a.png");
        Graphs.writePng(file, Pictures.flat(8, 8, Rgba.BLACK));
        Graph graph = chain(1).with(Node.of("photo", "image").withParam("path", Json.of("a.png")))
                .update("n1", node -> node.withInput("a", OutputPort.of("photo")));
        assertThat(level(graph, "n1")).isEqualTo(1);
        assertThat(cost(graph, "n1")).isZero();

        Graphs.writePng(file, Pictures.of(8, 8, patina.texture.Channels.GREY, (x, y, plane) -> 100 / 32767.0));

        assertThat(level(graph, "n1")).isEqualTo(101);
    }

    @Test
    void theGraphsSeedReachesOnlyNodesThatHaveASeed() {
        Graph graph = chain(3).with(Node.of("clouds", "noise"));
        cost(graph, "n3");

        assertThat(cost(graph.withSeed(1), "n3")).isZero();
        assertThat(Pictures.hash(render(graph, "clouds").picture().orElseThrow()))
                .isNotEqualTo(Pictures.hash(
                        render(graph.withSeed(1), "clouds").picture().orElseThrow()));
    }

    @Test
    void theCacheStaysWithinItsBudgetAndKeepsWhatItIsToldTo() {
        cache = new TextureCache(new MemoryBudget(2000));
        Graph chain = chain(50);
        cache.keep(Set.of(((Source.Computed) new Plan(chain, folder, catalog).source(OutputPort.of("n9")))
                .step()
                .digest()));
        cost(chain, "n50");

        assertThat(cache.bytes()).isBetween(1L, 2000L);
        assertThat(cost(chain, "n10")).isEqualTo(1);
        assertThat(cost(chain, "n8")).isEqualTo(8);
    }

    @Test
    void aFailureStopsOnlyWhatDependsOnIt() {
        Graph graph = chain(5).update("n3", node -> node.withParam("amount", Json.of(-1)));

        Map<OutputPort, Outcome> outcomes = new Evaluator(cache)
                .render(
                        new Plan(graph, folder, catalog),
                        List.of(OutputPort.of("n5"), OutputPort.of("n2")),
                        new RenderContext(graph.size(), workers));

        assertThat(outcomes.get(OutputPort.of("n5")).problem()).contains(Problem.failure("n3", "asked to fail"));
        assertThat(outcomes.get(OutputPort.of("n2")).picture()).isPresent();
    }

    @Test
    void cancellingStopsInsideTheNodeAndCachesNothingOfIt() {
        Cancellation stop = new Cancellation();
        workers = NodeRig.WORKERS.until(stop);
        onRender = context -> {
            if (computed.get() == 3) {
                stop.cancel();
            }
        };
        assertThatThrownBy(() -> render(chain(5), "n5")).isInstanceOf(CancellationException.class);

        workers = NodeRig.WORKERS;

        assertThat(cost(chain(5), "n5")).isEqualTo(3);
    }

    @Test
    void runningOutOfMemoryEmptiesTheCacheAndTriesAgain() {
        cost(chain(2), "n2");
        onRender = context -> {
            if (cache.bytes() > 0) {
                throw new OutOfMemoryError();
            }
        };

        assertThat(level(chain(3), "n3")).isEqualTo(3);
    }

    @Test
    void runningOutOfMemoryMovesWaitingResultsToDiskAndTriesAgain() {
        cache = new TextureCache(new MemoryBudget(0));
        workers = Workers.of(1, Simd::scalar);
        onRender = context -> {
            if (computed.get() == 2) {
                throw new OutOfMemoryError();
            }
        };

        assertThat(level(fork(), "join")).isEqualTo(4);
        assertThat(computed).hasValue(4);
    }

    @Test
    void aNodeFailsIfThereIsNoMemoryLeftToFree() {
        cache = new TextureCache(new MemoryBudget(0));
        onRender = context -> {
            if (computed.get() == 2) {
                throw new OutOfMemoryError();
            }
        };

        assertThat(render(chain(2), "n2").problem().orElseThrow().node()).isEqualTo("n2");
    }

    private static Graph chain(int length) {
        List<Node> nodes = IntStream.rangeClosed(1, length)
                .mapToObj(i -> i == 1
                        ? Node.of("n1", "probe")
                        : Node.of("n" + i, "probe").withInput("a", OutputPort.of("n" + (i - 1))))
                .toList();
        return Graph.EMPTY.withSize(Size.square(8)).withBody(Network.EMPTY.with(nodes));
    }

    /** Two different steps that need nothing, and a third that joins them. */
    private static Graph fork() {
        return chain(1).with(
                        Node.of("other", "probe").withParam("amount", Json.of(2)),
                        Node.of("join", "probe")
                                .withInput("a", OutputPort.of("n1"))
                                .withInput("b", OutputPort.of("other")));
    }

    private Outcome render(Graph graph, String id) {
        return new Evaluator(cache)
                .render(
                        new Plan(graph, folder, catalog),
                        List.of(OutputPort.of(id)),
                        new RenderContext(graph.size(), workers))
                .get(OutputPort.of(id));
    }

    private int level(Graph graph, String id) {
        return render(graph, id).picture().orElseThrow().plane(0)[0];
    }

    private int cost(Graph graph, String id) {
        int before = computed.get();
        level(graph, id);
        return computed.get() - before;
    }
}
