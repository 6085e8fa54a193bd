package patina.live;

import java.util.concurrent.Executor;
import java.util.function.LongSupplier;
import patina.work.MemoryBudget;

/**
 * Asks for a garbage collection when the heap has outgrown the memory budget. A large render leaves gigabytes of dead
 * planes but few small objects, and Java would rather take more memory from the system than look for them.
 */
final class GarbageLimit {
    /** What survives a collection may itself be over the budget, so the next waits for this many new bytes. */
    private static final long LEAST_GROWTH = 512L << 20;

    private final Executor queue;
    private final long budget;
    private final LongSupplier heapInUse;
    private final Runnable collector;

    /** The bytes in use at which the next collection is due. For the queue alone. */
    private long due;

    GarbageLimit(Executor queue) {
        this(
                queue,
                MemoryBudget.SHARED.limit(),
                () -> Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory(),
                System::gc);
    }

    GarbageLimit(Executor queue, long budget, LongSupplier heapInUse, Runnable collector) {
        this.queue = queue;
        this.budget = budget;
        this.heapInUse = heapInUse;
        this.collector = collector;
        due = budget;
    }

    /** Does not wait for the collection. */
    void check() {
        queue.execute(() -> {
            if (heapInUse.getAsLong() > due) {
                collector.run();
                due = Math.max(budget, heapInUse.getAsLong() + LEAST_GROWTH);
            }
        });
    }
}
