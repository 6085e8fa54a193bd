package patina.live;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import patina.eval.MemoryAdvice;
import patina.log.Log;
import patina.work.Cancellation;
import patina.work.Workers;

/**
 * Does one view's heavy drawing in the background, one task at a time. The newest request wins, but one that has begun
 * may finish, so that a drag always shows something. Requests and results belong to the document's thread.
 */
public final class DrawingQueue implements AutoCloseable {
    /** Longer than the gap between two events of a drag. */
    private static final long REFINE_DELAY_NANOS = 90_000_000;

    private final Scheduler scheduler;
    private final Executor queue;
    private final Workers workers;
    private final Consumer<String> onError;
    private final Cancellation closed = new Cancellation();
    private Cancellation newest = new Cancellation();

    /** {@code onError} gets a message for the user when a task fails. */
    public DrawingQueue(LiveRender renders, Consumer<String> onError) {
        scheduler = renders.scheduler();
        queue = scheduler.newQueue();
        workers = renders.workers();
        this.onError = onError;
    }

    /** Replaces every request that has not begun, and stops any refinement. */
    public <T> void submit(Function<Workers, T> work, Consumer<T> show) {
        supersede();
        scheduler.runUrgently(queue, task(closed, work, show));
    }

    /** Follows the last request at once, and is stopped if another comes. */
    public <T> void improve(Function<Workers, T> work, Consumer<T> show) {
        queue.execute(task(newest, work, show));
    }

    /** Follows the last request once a drag has paused, and is stopped if another comes. */
    public <T> void refine(Function<Workers, T> work, Consumer<T> show) {
        Runnable task = task(newest, work, show);
        scheduler.clock().after(REFINE_DELAY_NANOS, () -> queue.execute(task));
    }

    /** Drops what is waiting, and stops any refinement. */
    public void supersede() {
        newest.cancel();
        newest = new Cancellation();
    }

    @Override
    public void close() {
        newest.cancel();
        closed.cancel();
    }

    /** The task does not begin once it has been superseded. After that, only {@code stop} ends it early. */
    private <T> Runnable task(Cancellation stop, Function<Workers, T> work, Consumer<T> show) {
        Cancellation request = newest;
        Executor documentThread = scheduler.documentThread();
        return () -> {
            try {
                closed.check();
                request.check();
                T result = work.apply(workers.until(stop));
                documentThread.execute(() -> {
                    if (!stop.isCancelled()) {
                        show.accept(result);
                    }
                });
            } catch (CancellationException e) {
                // A newer request is waiting.
            } catch (RuntimeException | Error e) {
                String message = e instanceof OutOfMemoryError
                        ? MemoryAdvice.advice("while drawing")
                        : Log.fault("the drawing", e);
                documentThread.execute(() -> onError.accept(message));
            }
        };
    }
}
