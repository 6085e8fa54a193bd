package patina.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.eval.Evaluator;
import patina.eval.FileStamp;
import patina.eval.MemoryAdvice;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.Source;
import patina.eval.TextureCache;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.log.Log;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Cancellation;
import patina.work.Workers;

/**
 * Keeps pictures of a document up to date, on a thread of its own. The newest state wins. A small draft comes first
 * when the full size would be late, and is allowed to finish, so that a drag always shows something.
 */
public final class LiveRender implements AutoCloseable {
    private static final long FILE_POLL_MILLIS = 500;

    /** A first pass that has run for this long is no longer worth waiting for. */
    private static final long PATIENCE_NANOS = 150_000_000;

    private static final long FRESH_NANOS = 4_000_000;

    /** A pointer that is moving reports at least 60 times a second. */
    private static final long NEXT_MOVE_NANOS = 22_000_000;

    private static final long CALM_NANOS = 60_000_000;
    private static final long POLL_NANOS = 500_000;

    private final Document document;
    private final Workers workers;
    private final TextureCache cache;
    private final Evaluator evaluator;
    private final Executor home;
    private final Runnable unsubscribe;
    private final Future<?> filePoll;
    private final Map<Consumer<RenderedPictures>, Supplier<List<OutputPort>>> watchers = new LinkedHashMap<>();
    private final List<Runnable> statusListeners = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "patina-render");
        daemon.setDaemon(true);
        return daemon;
    });

    private final AtomicReference<@Nullable Ticket> newest = new AtomicReference<>();
    private final AtomicReference<@Nullable Ticket> running = new AtomicReference<>();
    private final AtomicInteger holds = new AtomicInteger();
    private Map<String, NodeStatus> statuses = Map.of();
    private List<Problem> problems = List.of();
    private boolean started;
    private boolean paused;
    private boolean busy = true;

    // Used by the render thread alone.
    private final RenderTimes times = new RenderTimes();
    private final Drafts drafts;
    private final Thumbnails thumbnails = new Thumbnails();
    private Plan lastPlan = Plan.of(Graph.EMPTY, Path.of(""));
    private Map<Path, String> stamps = Map.of();

    /** {@code first} stops the first pass of a job, and {@code rest} the others. */
    private record Ticket(RenderJob job, Cancellation first, Cancellation rest, long issued) {
        long age() {
            return System.nanoTime() - issued;
        }
    }

    /** Results arrive through {@code home}, which runs them on the document's thread. */
    public LiveRender(Document document, Workers workers, TextureCache cache, Executor home) {
        this.document = document;
        this.workers = workers;
        this.cache = cache;
        this.evaluator = new Evaluator(cache);
        this.drafts = new Drafts(evaluator, times);
        this.home = home;
        this.unsubscribe = document.onChange(this::refresh);
        filePoll = thread.scheduleWithFixedDelay(
                this::pollFiles, FILE_POLL_MILLIS, FILE_POLL_MILLIS, TimeUnit.MILLISECONDS);
        // The views are built and shown first, with the processors to themselves.
        home.execute(() -> {
            started = true;
            refresh();
        });
    }

    /**
     * Asks {@code wanted} for links, whose nodes are paths, after each change of the document or {@link #refresh}, and
     * gives {@code view} their pictures. A picture that has not changed is usually the same object. Running the result
     * ends it.
     */
    public Runnable watch(Supplier<List<OutputPort>> wanted, Consumer<RenderedPictures> view) {
        watchers.put(view, wanted);
        refresh();
        return () -> watchers.remove(view);
    }

    /** The listener runs when {@link #status}, {@link #problems} or {@link #isBusy} may have changed. */
    public Runnable onStatus(Runnable listener) {
        statusListeners.add(listener);
        return () -> statusListeners.remove(listener);
    }

    /** For a node of the document's {@link Document#graph}. */
    public NodeStatus status(String id) {
        return statuses.getOrDefault(id, NodeStatus.UNKNOWN);
    }

    /** The problems that belong to no one node. */
    public List<Problem> problems() {
        return problems;
    }

    public boolean isBusy() {
        return busy;
    }

    public Workers workers() {
        return workers;
    }

    /** Shares this editor's cache. */
    public Evaluator evaluator() {
        return evaluator;
    }

    /** Keeps the next render from starting, for a moment at most, until the result is run. Any thread may call it. */
    public Runnable hold() {
        holds.incrementAndGet();
        return holds::decrementAndGet;
    }

    /** No render begins until {@link #resume}. */
    public void pause() {
        paused = true;
    }

    public void resume() {
        paused = false;
        refresh();
    }

    /** For a view whose wishes changed while the document did not. */
    public void refresh() {
        Map<Consumer<RenderedPictures>, List<OutputPort>> orders = new LinkedHashMap<>();
        watchers.forEach((view, wanted) -> orders.put(view, wanted.get()));
        List<OutputPort> editedInputs = document.edited().stream()
                .flatMap(node -> node.inputs().values().stream())
                .map(output -> output.withNode(document.path(output.node())))
                .toList();
        RenderJob job = new RenderJob(
                document.root(), document.graph(), document.path(""), document.folder(), editedInputs, orders);
        Ticket last = newest.get();
        if (started && !paused && (last == null || !job.equals(last.job()))) {
            submit(job);
        }
    }

    @Override
    public void close() {
        unsubscribe.run();
        filePoll.cancel(false);
        watchers.clear();
        Ticket last = running.get();
        if (last != null) {
            last.first().cancel();
            last.rest().cancel();
        }
        thread.shutdownNow();
    }

    private void submit(RenderJob job) {
        if (thread.isShutdown()) {
            return;
        }
        Ticket ticket = new Ticket(job, new Cancellation(), new Cancellation(), System.nanoTime());
        Ticket replaced = newest.getAndSet(ticket);
        if (replaced != null) {
            replaced.rest().cancel();
        }
        Ticket current = running.get();
        if (current != null && ticket.issued() - current.issued() > PATIENCE_NANOS) {
            current.first().cancel();
        }
        thread.execute(() -> run(ticket));
        if (!busy) {
            busy = true;
            statusListeners.forEach(Runnable::run);
        }
    }

    private void run(Ticket ticket) {
        // A picture begun while the last is still on its way to the screen would slow both, and be older when shown.
        await(ticket, () -> holds.get() == 0);
        if (ticket.age() > FRESH_NANOS) {
            // In a drag the next move is about to come. Showing that one is better than falling behind with both.
            await(ticket, () -> ticket.age() > NEXT_MOVE_NANOS);
        }
        if (ticket.rest().isCancelled()) {
            return;
        }
        running.set(ticket);
        RenderJob job = ticket.job();
        try {
            stamps = stampsOf(GraphPaths.files(job.root(), job.folder()));
            Plan plan = lastPlan.next(job.root(), job.folder());
            lastPlan = plan;
            cache.keep(job.editedInputs().stream()
                    .flatMap(output -> plan.source(output) instanceof Source.Computed source
                            ? Stream.of(source.step().digest())
                            : Stream.empty())
                    .collect(Collectors.toSet()));
            drafts.retain(plan);
            Size full = job.root().size();
            Size first = drafts.firstSize(plan, job.wanted());
            deliver(job, plan, new RenderContext(first, workers.until(ticket.first())));
            // The rest can wait until the hand has.
            await(ticket, () -> false);
            Workers later = workers.until(ticket.rest());
            if (!first.equals(full)) {
                Size better = full.within(Thumbnails.RENDERED_SIDE);
                if (first.pixels() < better.pixels() && !better.equals(full)) {
                    deliver(job, plan, new RenderContext(better, later));
                }
                publish(ticket, plan, later, false);
                deliver(job, plan, new RenderContext(full, later));
            }
            publish(ticket, plan, later, true);
            drafts.rehearse(plan, job.wanted(), later);
        } catch (CancellationException e) {
            // A newer job is waiting.
        } catch (RuntimeException | Error e) {
            cache.clear();
            drafts.clear();
            String message = e instanceof OutOfMemoryError
                    ? MemoryAdvice.advice("while rendering")
                    : Log.fault("the rendering", e);
            home.execute(() -> announce(ticket, statuses, List.of(Problem.failure("", message)), true));
        }
    }

    /** Waits until the condition holds or the job has been replaced, but no longer than a pause in a drag. */
    private static void await(Ticket ticket, BooleanSupplier condition) {
        long end = System.nanoTime() + CALM_NANOS;
        while (!ticket.rest().isCancelled() && !condition.getAsBoolean() && System.nanoTime() < end) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void deliver(RenderJob job, Plan plan, RenderContext context) {
        Map<OutputPort, Outcome> outcomes = new HashMap<>();
        drafts.evaluatorFor(context.size(), plan)
                .render(plan, job.wanted(), context, times.recording(context.size(), outcomes::put));
        RenderedPictures rendered = new RenderedPictures(
                job.root(), outcomes, !context.size().equals(job.root().size()));
        Runnable release = hold();
        home.execute(() -> {
            try {
                job.orders().keySet().stream().filter(watchers::containsKey).forEach(view -> view.accept(rendered));
            } finally {
                release.run();
            }
        });
    }

    private void publish(Ticket ticket, Plan plan, Workers later, boolean last) {
        later.checkCancelled();
        Map<String, NodeStatus> fresh =
                thumbnails.render(ticket.job(), plan, size -> drafts.evaluatorFor(size, plan), later, times);
        List<Problem> general = plan.problems().stream()
                .filter(problem -> problem.node().isEmpty())
                .toList();
        home.execute(() -> announce(ticket, fresh, general, last));
    }

    private void announce(Ticket ticket, Map<String, NodeStatus> fresh, List<Problem> general, boolean last) {
        if (ticket.job().prefix().equals(document.path(""))) {
            statuses = fresh;
        }
        problems = general;
        busy = !last || ticket.rest().isCancelled();
        statusListeners.forEach(Runnable::run);
    }

    private void pollFiles() {
        try {
            Map<Path, String> now = stampsOf(stamps.keySet());
            if (!now.equals(stamps)) {
                stamps = now;
                home.execute(() -> submit(Objects.requireNonNull(newest.get()).job()));
            }
        } catch (RuntimeException | Error e) {
            // The executor would keep it to itself, and never poll again.
            List<Problem> fault = List.of(Problem.failure("", Log.fault("the watch on imported files", e)));
            home.execute(() -> announce(Objects.requireNonNull(newest.get()), statuses, fault, !busy));
        }
    }

    private static Map<Path, String> stampsOf(Set<Path> files) {
        return files.stream().collect(Collectors.toMap(Function.identity(), FileStamp::of));
    }
}
