package patina.work;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a list of tasks, some of which need earlier ones. Tasks that are ready run side by side, so that one's serial
 * stretches leave no thread idle. A thread that has no task, the caller included, helps with the loops of the others.
 */
public final class TaskList {
    /** One entry of the list. */
    public interface Task {
        /** Whether the earlier tasks that it needs have run. */
        boolean isReady();

        /** Is called on any thread, with the workers to use for its loops. */
        void run(Workers workers);

        /**
         * Is called on the caller's thread, in the order of the list. Tasks that ran side by side have shared that
         * time out between them, so the times add up to that of the whole list.
         */
        void report(long nanos);
    }

    private final List<? extends Task> tasks;
    private final int lookAhead;
    private final Workers workers;
    private final Workers joined;

    /** Tasks to run and loops to help with, for whichever thread is free first. */
    private final Deque<Runnable> offers = new ArrayDeque<>();

    private final BitSet started = new BitSet();
    private final BitSet ended = new BitSet();
    private final long[] nanos;

    /** No task from this index on may start yet. */
    private int limit;

    private int unfinished;
    private volatile @Nullable Throwable failure;

    /** A clock that is slowed by the number of running tasks, and the real time at which it was last read. */
    private long sharedNanos;

    private long lastRead;
    private int running;

    private TaskList(List<? extends Task> tasks, int lookAhead, Workers workers) {
        this.tasks = tasks;
        this.lookAhead = lookAhead;
        this.workers = workers;
        joined = workers.through(loop -> offer(loop, false));
        nanos = new long[tasks.size()];
    }

    /**
     * Returns or throws only once no task is running. It throws what the first task to fail threw.
     *
     * @param lookAhead how far down the list a task may be from the first that is yet to be reported
     */
    public static void run(List<? extends Task> tasks, int lookAhead, Workers workers) {
        new TaskList(tasks, lookAhead, workers).runAll();
    }

    private void runAll() {
        try {
            for (int i = 0; i < tasks.size(); i++) {
                int index = i;
                workers.checkCancelled();
                allowUpTo(Math.min(tasks.size(), index + 1 + lookAhead));
                workUntil(() -> ended.get(index) || failure != null);
                SharedLoop.rethrow(failure);
                tasks.get(index).report(nanos[index]);
            }
        } finally {
            allowUpTo(0);
            workUntil(() -> unfinished == 0);
        }
    }

    private synchronized void allowUpTo(int index) {
        limit = index;
        startReadyTasks();
    }

    private void startReadyTasks() {
        for (int i = started.nextClearBit(0);
                i < limit && unfinished < workers.threads() && failure == null;
                i = started.nextClearBit(i + 1)) {
            if (tasks.get(i).isReady()) {
                int index = i;
                offer(() -> runTask(index), true);
                started.set(index);
                unfinished++;
            }
        }
    }

    private void runTask(int index) {
        long begun = readClock(1);
        Throwable thrown = null;
        try {
            tasks.get(index).run(joined);
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        end(index, readClock(-1) - begun, thrown);
    }

    private synchronized void end(int index, long taken, @Nullable Throwable thrown) {
        nanos[index] = taken;
        failure = failure == null ? thrown : failure;
        ended.set(index);
        unfinished--;
        notifyAll();
        startReadyTasks();
    }

    /** Reads {@link #sharedNanos} as a task begins (1) or ends (-1). */
    private synchronized long readClock(int change) {
        long now = System.nanoTime();
        sharedNanos += running == 0 ? 0 : (now - lastRead) / running;
        lastRead = now;
        running += change;
        return sharedNanos;
    }

    /** A task goes ahead of the loops, because it keeps a thread busy with no further handing over. */
    private synchronized void offer(Runnable work, boolean isTask) {
        workers.askOneThread(this::takeOneOffer);
        if (isTask) {
            offers.addFirst(work);
        } else {
            offers.addLast(work);
        }
        notifyAll();
    }

    private void takeOneOffer() {
        Runnable work = take(offers::isEmpty);
        if (work != null) {
            work.run();
        }
    }

    private void workUntil(BooleanSupplier done) {
        for (Runnable work = take(done); work != null; work = take(done)) {
            work.run();
        }
    }

    /** Waits for an offer, or gives null as soon as {@code done}. An interrupt is left for the caller to find. */
    private synchronized @Nullable Runnable take(BooleanSupplier done) {
        boolean interrupted = false;
        while (!done.getAsBoolean() && offers.isEmpty()) {
            try {
                wait();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return done.getAsBoolean() ? null : offers.remove();
    }
}
