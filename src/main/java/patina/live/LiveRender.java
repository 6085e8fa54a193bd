package patina.live;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.eval.Evaluator;
import patina.eval.MemoryAdvice;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.Source;
import patina.eval.TextureCache;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.ReferencedGraphs;
import patina.log.Log;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Cancellation;
import patina.work.MemoryBudget;
import patina.work.Workers;

/**
 * Keeps the pictures and thumbnails of a document up to date, in the background. The newest state wins. A small draft
 * comes first when the full size would be late, and is allowed to finish, so that a drag always shows something.
 */
public final class LiveRender implements AutoCloseable {
    /** A first pass that has run for this long is no longer worth waiting for. */
    private static final long FIRST_PASS_NANOS = 150_000_000;

    /** A request that is younger than this starts without waiting for the next move of a drag. */
    private static final long FRESH_NANOS = 4_000_000;

    /** A pointer that is moving reports at least 60 times a second. */
    private static final long NEXT_MOVE_NANOS = 22_000_000;

    /** A drag with no move for this long has paused. */
    private static final long DRAG_PAUSE_NANOS = 60_000_000;

    /** A render that is over sooner shows no progress, which would only flicker. */
    private static final long PROGRESS_DELAY_NANOS = 500_000_000;

    /** A guess at what a render holds at once outside the cache: six textures of four planes. */
    private static final long WORKING_BYTES_PER_PIXEL = 6 * 4 * Short.BYTES;

    private final Document document;
    private final Workers workers;
    private final TextureCache cache;
    private final Evaluator evaluator;
    private final Scheduler scheduler;
    private final Executor documentThread;
    private final Executor renderQueue;
    private final Executor comparisonQueue;
    private final Runnable unsubscribe;
    private final Set<Watcher> watchers = new LinkedHashSet<>();
    private final List<Consumer<OptionalDouble>> progressListeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> statusListeners = new CopyOnWriteArrayList<>();

    private volatile @Nullable Pass running;
    private volatile boolean closed;
    private volatile boolean paused;
    private @Nullable Request newest;
    private Map<String, NodeStatus> statuses = Map.of();
    private List<Problem> problems = List.of();
    private boolean started;
    private boolean busy = true;

    /** Whether the newest job has to be rendered again, because it was interrupted or an image has changed. */
    private boolean outdated;

    // Used by the render queue alone.
    private final RenderTimes times = new RenderTimes();
    private final Drafts drafts;
    private final Thumbnails thumbnails;
    private final ReducedPictures reduced;
    private final ImportWatch files;
    private final GarbageLimit garbage;
    private Plan lastPlan = Plan.forEditing(Graph.EMPTY, Path.of(""));

    /** A job, the time at which it was submitted, and a flag that is raised when a newer one is. */
    private record Request(RenderJob job, long issued, Cancellation replaced) {}

    /** The rendering of a request's pictures at one size. */
    private record Pass(Request request, Plan plan, boolean first, Cancellation stop) {}

    /** Results arrive through {@code documentThread}. */
    public LiveRender(Document document, Workers workers, TextureCache cache, Executor documentThread) {
        this(document, workers, cache, new Scheduler(documentThread));
    }

    LiveRender(Document document, Workers workers, TextureCache cache, Scheduler scheduler) {
        this.document = document;
        this.workers = workers;
        this.cache = cache;
        this.scheduler = scheduler;
        documentThread = scheduler.documentThread();
        renderQueue = scheduler.newQueue();
        comparisonQueue = scheduler.newQueue();
        evaluator = new Evaluator(cache);
        drafts = new Drafts(evaluator, times, scheduler.clock());
        thumbnails = new Thumbnails(cache.budget());
        reduced = new ReducedPictures(cache.budget());
        garbage = new GarbageLimit(scheduler.newQueue());
        files = new ImportWatch(
                scheduler, renderQueue, new ImportWatch.Listener(this::reload, this::renderAgain, this::reportFault));
        unsubscribe = document.onChange(this::refresh);
        // The views are built and shown first, with the processors to themselves.
        documentThread.execute(() -> {
            started = true;
            refresh();
        });
    }

    /**
     * Asks {@code wanted} for outputs, whose nodes are paths, after each change of the document or {@link #refresh},
     * and gives {@code view} their pictures. A picture that has not changed is usually the same object. Run the result
     * to stop watching.
     */
    public Runnable watch(Supplier<List<OutputPort>> wanted, Consumer<RenderedPictures> view) {
        return add(new Watcher(wanted, view, false));
    }

    /** As {@link #watch}, for maps that are to be lit. They may come reduced to what lighting can use of them. */
    public Runnable watchToLight(Supplier<List<OutputPort>> wanted, Consumer<RenderedPictures> view) {
        return add(new Watcher(wanted, view, true));
    }

    /** The listener hears what share of a long render is done, and then nothing when it has ended or been stopped. */
    public Runnable onProgress(Consumer<OptionalDouble> listener) {
        progressListeners.add(listener);
        return () -> progressListeners.remove(listener);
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

    /** The budget for what the views cache. */
    public MemoryBudget memory() {
        return cache.budget();
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    /** Stops any render, which leaves the processors and the memory to others. None begins until {@link #resume}. */
    public void pause() {
        paused = true;
        outdated |= busy;
        stopRendering();
    }

    public void resume() {
        paused = false;
        refresh();
    }

    /** To be called by a view that wants other outputs although the document has not changed. */
    public void refresh() {
        Map<Watcher, List<OutputPort>> requests = new LinkedHashMap<>();
        watchers.forEach(watcher -> requests.put(watcher, watcher.wanted().get()));
        List<OutputPort> editedInputs = document.edited().stream()
                .flatMap(node -> node.inputs().values().stream())
                .map(output -> output.withNode(document.path(output.node())))
                .toList();
        RenderJob job = new RenderJob(
                document.root(), document.graph(), document.path(""), document.folder(), editedInputs, requests);
        if (started && !paused && (outdated || newest == null || !job.rendersSameAs(newest.job()))) {
            submit(job);
        }
    }

    @Override
    public void close() {
        closed = true;
        unsubscribe.run();
        watchers.clear();
        stopRendering();
        drafts.close();
        thumbnails.close();
        reduced.close();
        files.close();
    }

    private Runnable add(Watcher watcher) {
        watchers.add(watcher);
        refresh();
        return () -> watchers.remove(watcher);
    }

    private void stopRendering() {
        if (newest != null) {
            newest.replaced().cancel();
        }
        Pass pass = running;
        if (pass != null) {
            pass.stop().cancel();
        }
    }

    private void submit(RenderJob job) {
        if (closed) {
            return;
        }
        Request request = new Request(job, scheduler.clock().nanos(), new Cancellation());
        if (newest != null) {
            newest.replaced().cancel();
        }
        newest = request;
        outdated = false;
        Pass pass = running;
        if (pass != null && (!pass.first() || age(pass.request()) > FIRST_PASS_NANOS)) {
            comparisonQueue.execute(() -> stopUnlessNeeded(pass, job));
        }
        renderQueue.execute(() -> run(request));
        if (!busy) {
            busy = true;
            statusListeners.forEach(Runnable::run);
        }
    }

    /** Lets a pass go on if the new job wants the very same pixels, as after an edit in another branch. */
    private static void stopUnlessNeeded(Pass pass, RenderJob job) {
        boolean needed = false;
        try {
            Plan plan = pass.plan();
            needed = !pass.stop().isCancelled()
                    && plan.graph().size().equals(job.root().size())
                    && digests(plan, pass.request().job().wanted())
                            .equals(digests(plan.next(job.root(), job.folder()), job.wanted()));
        } finally {
            if (!needed) {
                pass.stop().cancel();
            }
        }
    }

    private void run(Request request) {
        // A picture begun while the last is still on its way to the screen would slow both, and be older when shown.
        await(request, () -> !scheduler.hasUrgentTasks());
        if (age(request) > FRESH_NANOS) {
            // In a drag the next move is about to come. Showing that one is better than falling behind with both.
            await(request, () -> age(request) > NEXT_MOVE_NANOS);
        }
        try {
            request.replaced().check();
            render(request);
        } catch (CancellationException e) {
            // A newer job is waiting.
        } catch (RuntimeException | Error e) {
            cache.budget().clear();
            String message = e instanceof OutOfMemoryError
                    ? MemoryAdvice.advice("while rendering")
                    : Log.fault("the rendering", e);
            documentThread.execute(() -> announce(request, statuses, List.of(Problem.failure("", message)), true));
        }
    }

    /** From coarse to fine: the first pass, a better draft, the thumbnails, and the stages up to the full size. */
    private void render(Request request) {
        RenderJob job = request.job();
        files.follow(job.root(), job.folder());
        Plan plan = lastPlan.next(job.root(), job.folder());
        lastPlan = plan;
        cache.keep(digests(plan, job.editedInputs()));
        drafts.retain(plan);
        Size full = job.root().size();
        Set<OutputPort> toLight = job.wantedOnlyToLight();
        List<OutputPort> lacking = job.wantedBesides(reduced.find(plan, toLight));
        Size first = drafts.firstSize(plan, job.wanted(), lacking, !toLight.isEmpty());
        renderPass(request, plan, first, true, share -> {});
        // The rest waits until the drag pauses.
        await(request, () -> false);
        if (!first.equals(full)) {
            Size better = full.within(Thumbnails.RENDERED_SIDE);
            if (first.pixels() < better.pixels() && !better.equals(full)) {
                renderPass(request, plan, better, false, share -> {});
            }
            renderStatuses(request, plan, false);
            renderStages(request, plan, drafts.stagesAfter(first, plan, lacking));
        }
        renderStatuses(request, plan, true);
        drafts.warmUp(plan, job.wanted(), workers.until(request.replaced()));
    }

    private void renderStages(Request request, Plan plan, List<Size> stages) {
        double total = stages.stream().mapToDouble(Size::pixels).sum();
        long done = 0;
        try {
            for (Size size : stages) {
                long before = done;
                renderPass(request, plan, size, false, share -> {
                    garbage.check();
                    if (age(request) >= PROGRESS_DELAY_NANOS) {
                        tellProgress(OptionalDouble.of((before + share * size.pixels()) / total));
                    }
                });
                done += size.pixels();
            }
        } finally {
            tellProgress(OptionalDouble.empty());
        }
    }

    private void tellProgress(OptionalDouble share) {
        documentThread.execute(() -> progressListeners.forEach(listener -> listener.accept(share)));
    }

    private void renderPass(Request request, Plan plan, Size size, boolean first, DoubleConsumer progress) {
        RenderJob job = request.job();
        Pass pass = new Pass(request, plan, first, new Cancellation());
        Map<OutputPort, Outcome> outcomes;
        running = pass;
        try {
            // Checked after the pass is made known, so that either this thread or the document's sees the other.
            if (closed || paused || !first) {
                request.replaced().check();
            }
            RenderContext context = new RenderContext(size, workers.until(pass.stop()));
            // Half of the budget stays with the caches, so that the next edit finds the edited node's inputs.
            long working = Math.min(WORKING_BYTES_PER_PIXEL * size.pixels(), memory().limit() / 2);
            outcomes = memory().withReserved(first ? 0 : working, () -> compute(job, plan, context, progress));
        } finally {
            running = null;
        }
        RenderedPictures rendered = new RenderedPictures(plan, outcomes, size, age(request));
        scheduler.runUrgently(
                documentThread,
                () -> job.requests().keySet().stream()
                        .filter(watchers::contains)
                        .forEach(watcher -> watcher.view().accept(rendered)));
    }

    private Map<OutputPort, Outcome> compute(RenderJob job, Plan plan, RenderContext context, DoubleConsumer progress) {
        Size size = context.size();
        Set<OutputPort> toLight = size.equals(job.root().size()) ? job.wantedOnlyToLight() : Set.of();
        Map<OutputPort, Outcome> outcomes = new HashMap<>(toLight.isEmpty() ? Map.of() : reduced.find(plan, toLight));
        BiConsumer<OutputPort, Outcome> keep = (output, outcome) -> outcomes.put(
                output, toLight.contains(output) ? reduced.reduce(plan, output, outcome, context) : outcome);
        drafts.evaluatorFor(size, plan)
                .render(plan, job.wantedBesides(outcomes), context, times.recording(size, keep, progress));
        return outcomes;
    }

    private void renderStatuses(Request request, Plan plan, boolean last) {
        request.replaced().check();
        Map<String, NodeStatus> fresh = thumbnails.render(
                request.job(), plan, size -> drafts.evaluatorFor(size, plan), workers.until(request.replaced()), times);
        List<Problem> general = plan.problems().stream()
                .filter(problem -> problem.node().isEmpty())
                .toList();
        documentThread.execute(() -> announce(request, fresh, general, last));
    }

    private void announce(Request request, Map<String, NodeStatus> fresh, List<Problem> general, boolean last) {
        if (request.job().prefix().equals(document.path(""))) {
            statuses = fresh;
        }
        problems = general;
        busy = !last || request.replaced().isCancelled();
        statusListeners.forEach(Runnable::run);
    }

    /** Waits until the condition holds or the request has been replaced, but no longer than a pause in a drag. */
    private void await(Request request, BooleanSupplier condition) {
        scheduler.await(() -> request.replaced().isCancelled() || condition.getAsBoolean(), DRAG_PAUSE_NANOS);
    }

    private long age(Request request) {
        return scheduler.clock().nanos() - request.issued();
    }

    private void reload(ReferencedGraphs references) {
        if (document.references().equals(references)) {
            document.reloadReferences();
        }
    }

    private void renderAgain() {
        outdated = true;
        refresh();
    }

    private void reportFault(Problem fault) {
        problems = List.of(fault);
        statusListeners.forEach(Runnable::run);
    }

    /** Of the steps that compute these outputs. */
    private static Set<String> digests(Plan plan, List<OutputPort> outputs) {
        return outputs.stream()
                .flatMap(output -> plan.picture(output) instanceof Source.Computed source
                        ? Stream.of(source.step().digest())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }
}
