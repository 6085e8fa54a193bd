package patina.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import patina.simd.Rows;
import patina.simd.Simd;
import patina.work.Workers;

/** What the benchmarks run on. */
final class Machine {
    static final int THREADS = Runtime.getRuntime().availableProcessors();

    /** Vector code from the start, so that no measurement straddles the change that {@link Simd#fastest} makes. */
    private static final Rows ROWS = Simd.warmed();

    static final Workers WORKERS = workers(THREADS);

    private Machine() {}

    static Workers workers(int threads) {
        return Workers.of(threads, () -> ROWS);
    }

    static String describe() {
        List<String> flags = ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-X"))
                .toList();
        return "Java %s on %s, %d threads, %s code, %s"
                .formatted(
                        Runtime.version(),
                        System.getProperty("os.arch"),
                        THREADS,
                        Simd.vector().isPresent() ? "vector" : "scalar",
                        String.join(" ", flags));
    }
}
