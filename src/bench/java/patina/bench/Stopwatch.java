package patina.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.DoubleStream;

/** Times work that takes milliseconds, which is too long to need JMH's care. */
final class Stopwatch {
    private static final long CALM_NANOS = 200_000_000;
    private static final long MOST_WARM_UP_NANOS = 4_000_000_000L;

    private Stopwatch() {}

    /** Repeats the work until the JIT compiler has been idle for a while. */
    static void warmUp(Runnable work) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long lastCompiled = start;
        for (long now = start; now - lastCompiled < CALM_NANOS && now - start < MOST_WARM_UP_NANOS; ) {
            long before = jit.getTotalCompilationTime();
            work.run();
            now = System.nanoTime();
            lastCompiled = jit.getTotalCompilationTime() == before ? lastCompiled : now;
        }
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double medianMillis(int runs, Runnable work) {
        return median(DoubleStream.generate(() -> millis(work)).limit(runs));
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
