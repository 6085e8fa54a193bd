package patina.simd;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses between the scalar and the vector {@link Rows}. */
public final class Simd {
    private static final Rows SCALAR = new ScalarRows();

    /** About what compiling the vector code costs. A job that is over sooner would only be slowed by it. */
    private static final Duration WARM_UP_DELAY = Duration.ofSeconds(3);

    private static final WarmingRows WARMING = new WarmingRows(
            SCALAR,
            Simd::worthWarming,
            new WarmUpDelay(WARM_UP_DELAY, Clock.SYSTEM)::isOver,
            Executors.newSingleThreadExecutor(Simd::warmUpThread));

    private Simd() {}

    public static Rows scalar() {
        return SCALAR;
    }

    /** The Vector API version, unless this JVM cannot load it. */
    public static Optional<Rows> vector() {
        return Optional.ofNullable(Loaded.ATTEMPT.rows());
    }

    /** Why {@link #vector} is empty. */
    public static Optional<String> problem() {
        return Optional.ofNullable(Loaded.ATTEMPT.problem());
    }

    /** Serves each family of primitives in whichever version is faster at the moment; see the package's notes. */
    public static Supplier<Rows> fastest() {
        return () -> WARMING;
    }

    /** Brings all of {@link #fastest} up to speed in the background, now. For a program that is going to stay. */
    public static void warmUp() {
        WARMING.warmAll();
    }

    /** What {@link #fastest} comes to in the end. The first to ask for a family waits until it is warm. */
    public static Rows warmed() {
        return new WarmingRows(SCALAR, Simd::worthWarming, () -> true, Runnable::run);
    }

    /** HotSpot says so when it runs without its optimising compiler, and vectors then never become fast. */
    private static Optional<Rows> worthWarming() {
        String mode = System.getProperty("java.vm.info", "");
        return mode.contains("emulated-client") || mode.contains("interpreted") ? Optional.empty() : vector();
    }

    private static Thread warmUpThread(Runnable task) {
        Thread thread = new Thread(task, "patina-warm-up");
        thread.setDaemon(true);
        return thread;
    }

    private record Attempt(@Nullable Rows rows, @Nullable String problem) {}

    private static final class Loaded {
        private static final String MODULE = "jdk.incubator.vector";
        static final Attempt ATTEMPT = load();

        private static Attempt load() {
            try {
                // A jar's manifest cannot say --add-modules, but it can export the call that does the same.
                if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                    Class.forName("jdk.internal.module.Modules")
                            .getMethod("loadModule", String.class)
                            .invoke(null, MODULE);
                }
                Class<? extends Rows> type =
                        Class.forName("patina.simd.VectorRows").asSubclass(Rows.class);
                Rows rows = type.getDeclaredConstructor().newInstance();
                InliningBan.impose(List.of(
                        rows,
                        rows.tones(),
                        rows.boxes(),
                        rows.lookups(),
                        rows.taps(),
                        rows.mixes(),
                        rows.elementwise()));
                return new Attempt(rows, null);
            } catch (ReflectiveOperationException | LinkageError e) {
                return new Attempt(null, "the Vector API did not load (" + e + "), so slower scalar code is in use");
            }
        }
    }
}
