package patina.ui.widget;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import patina.eval.MemoryAdvice;
import patina.live.LiveRender;
import patina.log.Log;
import patina.ui.session.Session;
import patina.work.Cancellation;
import patina.work.Workers;

/**
 * A thread for one view's heavy work. The newest request wins, but one that has begun may finish, so that a drag
 * always shows something. Results arrive on the JavaFX thread.
 */
public final class BackgroundWorker implements AutoCloseable {
    /** Longer than the gap between two events of a drag. */
    private static final long REST_MILLIS = 90;

    private final LiveRender renders;
    private final Workers workers;
    private final Consumer<String> trouble;
    private final Cancellation closed = new Cancellation();
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "patina-view");
        daemon.setDaemon(true);
        return daemon;
    });
    private Cancellation newest = new Cancellation();

    public BackgroundWorker(Session session) {
        renders = session.renders();
        workers = renders.workers();
        trouble = session.host()::tell;
    }

    /** Replaces every request that has not begun, and stops any refinement. */
    public <T> void submit(Function<Workers, T> work, Consumer<T> show) {
        supersede();
        Runnable release = renders.hold();
        schedule(0, closed, work, show);
        if (!closed.isCancelled()) {
            thread.execute(release);
        }
    }

    /** Follows the last request at once, and is stopped if another comes. */
    public <T> void improve(Function<Workers, T> work, Consumer<T> show) {
        schedule(0, newest, work, show);
    }

    /** Follows the last request once things have come to rest, unless another comes first. */
    public <T> void refine(Function<Workers, T> work, Consumer<T> show) {
        schedule(REST_MILLIS, newest, work, show);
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
        thread.shutdownNow();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // run() reports its own failures.
    private <T> void schedule(long delay, Cancellation stop, Function<Workers, T> work, Consumer<T> show) {
        Cancellation request = newest;
        if (!closed.isCancelled()) {
            thread.schedule(() -> run(request, stop, work, show), delay, TimeUnit.MILLISECONDS);
        }
    }

    private <T> void run(Cancellation request, Cancellation stop, Function<Workers, T> work, Consumer<T> show) {
        try {
            request.check();
            T result = work.apply(workers.until(stop));
            Platform.runLater(() -> {
                if (!stop.isCancelled()) {
                    show.accept(result);
                }
            });
        } catch (CancellationException e) {
            // A newer request is waiting.
        } catch (OutOfMemoryError e) {
            Platform.runLater(() -> trouble.accept(MemoryAdvice.advice("while drawing")));
        } catch (RuntimeException | Error e) {
            String message = Log.fault("the drawing", e);
            Platform.runLater(() -> trouble.accept(message));
        }
    }
}
