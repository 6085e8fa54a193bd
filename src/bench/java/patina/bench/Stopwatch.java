package patina.bench;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.DoubleStream;

/** Times work that takes milliseconds, which is too long to need JMH's care. */
final class Stopwatch {
    private static final long CALM_NANOS = 200_000_000;
    private static final long MOST_WARM_UP_NANOS = 4_000_000_000L;
    private static final long LEAST_MEASURING_NANOS = 600_000_000;

    private Stopwatch() {}

    /** Repeats the work until the JIT compiler has been idle for a while. */
    static void warmUp(Runnable work) {
        warmUp(work, MOST_WARM_UP_NANOS);
    }

    static void warmUp(Runnable work, long mostNanos) {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        long start = System.nanoTime();
        long lastCompiled = start;
        for (long now = start; now - lastCompiled < CALM_NANOS && now - start < mostNanos; ) {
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

    /** Quick work is run more often than asked, so that one growth of the heap cannot colour most of its runs. */
    static double medianMillis(int leastRuns, Runnable work) {
        DoubleStream.Builder times = DoubleStream.builder();
        long start = System.nanoTime();
        for (int run = 0; run < leastRuns || System.nanoTime() - start < LEAST_MEASURING_NANOS; run++) {
            times.add(millis(work));
        }
        return median(times.build());
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
