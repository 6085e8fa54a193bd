package patina.work;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One parallel loop. Threads take runs of items until none is left; one that comes late finds nothing to do. */
final class SharedLoop {
    private final int count;
    private final int run;
    private final Cancellation cancellation;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore finished = new Semaphore(0);
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    /** Dropped at the end, or a request for help that is still waiting for a thread would hold the loop's textures. */
    private @Nullable Supplier<IntConsumer> perThread;

    SharedLoop(int count, int run, Supplier<IntConsumer> perThread, Cancellation cancellation) {
        this.count = count;
        this.run = run;
        this.perThread = perThread;
        this.cancellation = cancellation;
    }

    int runs() {
        return (count + run - 1) / run;
    }

    void takePart() {
        IntConsumer item = null;
        int taken = 0;
        for (int index = next.getAndIncrement(); index < runs(); index = next.getAndIncrement()) {
            taken++;
            try {
                for (int i = index * run; i < Math.min(count, (index + 1) * run) && failure.get() == null; i++) {
                    cancellation.check();
                    if (item == null) {
                        item = Objects.requireNonNull(perThread).get();
                    }
                    item.accept(i);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }
        finished.release(taken);
    }

    /** Waits until no thread is inside the loop, then throws what the first to fail threw. */
    void await() {
        finished.acquireUninterruptibly(runs());
        perThread = null;
        rethrow(failure.get());
    }

    /** Throws what another thread caught, if anything. */
    static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
    }
}
