package patina.work;

import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import patina.simd.Rows;
import patina.simd.Simd;

/**
 * The threads and row primitives that a computation may use, and the flag that stops it. The calling thread always
 * takes part, so calls may nest. Results must not depend on which thread takes which item.
 */
public final class Workers {
    /** Works on the tile that has this top left corner. */
    @FunctionalInterface
    public interface TileTask {
        void run(int left, int top);
    }

    private final int threads;
    private final Executor pool;
    private final Supplier<Rows> rows;
    private final Cancellation cancellation;

    private Workers(int threads, Executor pool, Supplier<Rows> rows, Cancellation cancellation) {
        this.threads = threads;
        this.pool = pool;
        this.rows = rows;
        this.cancellation = cancellation;
    }

    /** Every core, and the fastest primitives. */
    public static Workers all() {
        return of(Runtime.getRuntime().availableProcessors(), Simd.fastest());
    }

    /** Needs no closing: idle threads end by themselves. */
    public static Workers of(int threads, Supplier<Rows> rows) {
        int others = Math.max(1, threads - 1);
        var pool = new ThreadPoolExecutor(others, others, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), task -> {
            Thread thread = new Thread(task, "patina-worker");
            thread.setDaemon(true);
            return thread;
        });
        pool.allowCoreThreadTimeOut(true);
        return new Workers(threads, pool, rows, new Cancellation());
    }

    /** The same threads, stopped by another flag. */
    public Workers until(Cancellation stop) {
        return new Workers(threads, pool, rows, stop);
    }

    /** The same workers, whose loops ask {@code helpers} for further threads. */
    Workers through(Executor helpers) {
        return new Workers(threads, helpers, rows, cancellation);
    }

    /** Has another thread run this as soon as one is free, and never if there is no other. */
    void askOneThread(Runnable help) {
        if (threads > 1) {
            pool.execute(help);
        }
    }

    public int threads() {
        return threads;
    }

    public Rows rows() {
        return rows.get();
    }

    /** For loops that run for more than a few milliseconds inside one item. */
    public void checkCancelled() {
        cancellation.check();
    }

    /** Runs items 0 to {@code count - 1}, looking at the cancellation flag before each. */
    public void forEach(int count, IntConsumer item) {
        forEach(count, 1, () -> item);
    }

    /**
     * Runs items 0 to {@code count - 1}, looking at the cancellation flag before each.
     *
     * @param run how many consecutive items a thread takes at a time
     * @param perThread called once by each thread that takes part, so that it can own scratch arrays
     */
    public void forEach(int count, int run, Supplier<IntConsumer> perThread) {
        SharedLoop loop = new SharedLoop(count, run, perThread, cancellation);
        for (int i = 1; i < Math.min(threads, loop.runs()); i++) {
            askOneThread(loop::takePart);
        }
        loop.takePart();
        loop.await();
    }

    /**
     * Runs the tiles that cover an area, in reading order. The last of a row or a column may reach beyond the area.
     *
     * @param perThread as for {@link #forEach(int, int, Supplier)}
     */
    public void forEachTile(int width, int height, int tileWidth, int tileHeight, Supplier<TileTask> perThread) {
        int columns = (width + tileWidth - 1) / tileWidth;
        forEach(columns * ((height + tileHeight - 1) / tileHeight), 1, () -> {
            TileTask task = perThread.get();
            return index -> task.run(index % columns * tileWidth, index / columns * tileHeight);
        });
    }
}
