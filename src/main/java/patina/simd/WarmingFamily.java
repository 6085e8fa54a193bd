package patina.simd;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Serves the scalar version of one family of primitives while a background thread warms up the vector version, and
 * switches to that once it is about as fast.
 */
final class WarmingFamily<F> {
    /** Vector code that is not yet compiled takes ten times as long as scalar code, or more. */
    private static final int TOLERATED_RATIO = 2;

    private static final int CALLS_PER_ROUND = 100;

    /** After this many calls the compiler has been asked, and more would only take its processor away. */
    private static final int BRISK_ROUNDS = 8;

    /** A JVM without an optimising compiler never gets there. */
    private static final int MOST_ROUNDS = 600;

    private static final long PAUSE_NANOS = 10_000_000;

    private final F scalar;
    private final Supplier<Optional<F>> vector;
    private final Executor background;
    private final BooleanSupplier due;
    private final Clock clock;
    private final AtomicBoolean started = new AtomicBoolean();
    private volatile F serving;

    /** Warming starts with the first request that finds it {@code due}. */
    WarmingFamily(F scalar, Supplier<Optional<F>> vector, BooleanSupplier due, Executor background, Clock clock) {
        this.clock = clock;
        this.due = due;
        this.scalar = scalar;
        this.vector = vector;
        this.background = background;
        this.serving = scalar;
    }

    F get() {
        if (!started.get() && due.getAsBoolean()) {
            start();
        }
        return serving;
    }

    /** Starts warming, unless that has been done. */
    void start() {
        if (started.compareAndSet(false, true)) {
            background.execute(() -> vector.get().ifPresent(this::warm));
        }
    }

    private void warm(F candidate) {
        List<Consumer<F>> slow = new ArrayList<>(sampleCallsOf(candidate));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long start = clock.nanos();
            slow.removeIf(call -> bestNanos(call, candidate) <= TOLERATED_RATIO * bestNanos(call, scalar));
            if (slow.isEmpty()) {
                serving = candidate;
                return;
            }
            if (round >= BRISK_ROUNDS) {
                clock.pause(PAUSE_NANOS + 4 * (clock.nanos() - start));
            }
        }
    }

    @SuppressWarnings("unchecked") // A vector class supplies sample calls for its own family only.
    static <F> List<Consumer<F>> sampleCallsOf(F candidate) {
        return candidate instanceof VectorWarmUp<?> warmUp ? ((VectorWarmUp<F>) warmUp).sampleCalls() : List.of();
    }

    private long bestNanos(Consumer<F> call, F version) {
        long best = Long.MAX_VALUE;
        for (int i = 0; i < CALLS_PER_ROUND; i++) {
            long start = clock.nanos();
            call.accept(version);
            best = Math.min(best, clock.nanos() - start);
        }
        return best;
    }
}
