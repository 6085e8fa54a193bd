package patina.live;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import patina.simd.Clock;

/**
 * Runs all the background work of one open graph: renders, thumbnails, and what the views draw from them. It owns the
 * threads and the clock, so a test can replace both, and it knows whether a picture is on its way to the screen.
 */
public final class Scheduler {
    private static final long POLL_NANOS = 500_000;

    private static final Executor THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "patina-live");
        thread.setDaemon(true);
        return thread;
    });

    private final Clock clock;
    private final Executor background;
    private final Executor documentThread;
    private final AtomicInteger urgentTasks = new AtomicInteger();

    /** With real threads and real time. */
    Scheduler(Executor documentThread) {
        this(Clock.SYSTEM, THREADS, documentThread);
    }

    Scheduler(Clock clock, Executor background, Executor documentThread) {
        this.clock = clock;
        this.background = background;
        this.documentThread = documentThread;
    }

    /** Runs the task on the document's thread after a delay. */
    public void after(long nanos, Runnable task) {
        clock.after(nanos, () -> documentThread.execute(task));
    }

    Clock clock() {
        return clock;
    }

    Executor documentThread() {
        return documentThread;
    }

    /** Runs its tasks in the background, one at a time and in order. It drops none, and needs no closing. */
    Executor newQueue() {
        return new Executor() {
            private CompletableFuture<?> last = CompletableFuture.completedFuture(true);

            @Override
            public synchronized void execute(Runnable task) {
                last = last.whenCompleteAsync((result, failure) -> task.run(), background);
            }
        };
    }

    /** Runs a task that brings a picture to the screen. The next render waits a moment for it to end. */
    void runUrgently(Executor executor, Runnable task) {
        urgentTasks.incrementAndGet();
        executor.execute(() -> {
            try {
                task.run();
            } finally {
                urgentTasks.decrementAndGet();
            }
        });
    }

    boolean hasUrgentTasks() {
        return urgentTasks.get() > 0;
    }

    /** Blocks a background task until the condition holds, but no longer than the time given. */
    void await(BooleanSupplier condition, long mostNanos) {
        long start = clock.nanos();
        while (!condition.getAsBoolean() && clock.nanos() - start < mostNanos) {
            clock.pause(POLL_NANOS);
        }
    }
}
