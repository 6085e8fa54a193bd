package patina.live;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import patina.eval.FileStamp;
import patina.eval.Problem;
import patina.graph.Graph;
import patina.graph.io.GraphPaths;
import patina.graph.io.ReferencedGraphs;
import patina.log.Log;

/** Notices when an image or another graph that a graph reads has changed on disk. For the render queue alone. */
final class ImportWatch {
    private static final long POLL_NANOS = 500_000_000;

    /** Each of these runs on the document's thread. */
    record Listener(Consumer<ReferencedGraphs> graphChanged, Runnable imageChanged, Consumer<Problem> failed) {}

    private final Scheduler scheduler;
    private final Executor renderQueue;
    private final Listener listener;
    private volatile boolean closed;
    private Graph graph = Graph.EMPTY;
    private Path folder = Path.of("");
    private Map<Path, String> stamps = Map.of();

    ImportWatch(Scheduler scheduler, Executor renderQueue, Listener listener) {
        this.scheduler = scheduler;
        this.renderQueue = renderQueue;
        this.listener = listener;
        pollLater();
    }

    /** To be called before the graph is rendered, so that no change after that is missed. */
    void follow(Graph newGraph, Path newFolder) {
        graph = newGraph;
        folder = newFolder;
        stamps = stampsOf(GraphPaths.files(graph, folder));
    }

    /** Any thread may call it. */
    void close() {
        closed = true;
    }

    private void pollLater() {
        if (!closed) {
            scheduler.clock().after(POLL_NANOS, () -> renderQueue.execute(this::poll));
        }
    }

    private void poll() {
        try {
            Map<Path, String> now = stampsOf(stamps.keySet());
            ReferencedGraphs references = ReferencedGraphs.of(graph, folder);
            if (references.changedOnDisk()) {
                tell(() -> listener.graphChanged().accept(references));
            } else if (!now.equals(stamps)) {
                stamps = now;
                tell(listener.imageChanged());
            }
        } catch (RuntimeException | Error e) {
            Problem fault = Problem.failure("", Log.fault("the watch on imported files", e));
            tell(() -> listener.failed().accept(fault));
        }
        pollLater();
    }

    private void tell(Runnable news) {
        scheduler.documentThread().execute(() -> {
            if (!closed) {
                news.run();
            }
        });
    }

    private static Map<Path, String> stampsOf(Set<Path> files) {
        return files.stream().collect(Collectors.toMap(Function.identity(), FileStamp::of));
    }
}
