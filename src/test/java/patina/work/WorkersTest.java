package patina.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.simd.Simd;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private final Workers workers = Workers.of(3, Simd::scalar);

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 5", "100, 1", "100, 7"})
    void everyItemRunsOnce(int count, int run) {
        AtomicIntegerArray calls = new AtomicIntegerArray(count + run);
        workers.forEach(count, run, () -> calls::incrementAndGet);
        for (int item = 0; item < calls.length(); item++) {
            assertThat(calls.get(item)).isEqualTo(item < count ? 1 : 0);
        }
    }

    @Test
    void allThreadsWorkAtOnceAndEachGetsOneTask() {
        Phaser together = new Phaser(3);
        AtomicInteger tasks = new AtomicInteger();
        workers.forEach(6, 1, () -> {
            tasks.incrementAndGet();
            return item -> together.arriveAndAwaitAdvance();
        });
        assertThat(tasks).hasValue(3);
    }

    @Test
    void oneThreadIsTheCallersOwn() {
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        Workers.of(1, Simd::scalar).forEach(50, item -> seen.add(Thread.currentThread()));
        assertThat(seen).containsExactly(Thread.currentThread());
    }

    @Test
    void loopsNestDeeperThanThereAreThreads() {
        AtomicInteger calls = new AtomicInteger();
        workers.forEach(
                4,
                a -> workers.forEach(
                        4, b -> workers.forEach(4, c -> workers.forEach(4, d -> calls.incrementAndGet()))));
        assertThat(calls).hasValue(256);
    }

    @Test
    void cancellingStopsEachThreadAfterItsItemAndSparesOtherWork() {
        Cancellation stop = new Cancellation();
        AtomicInteger calls = new AtomicInteger();
        assertThatThrownBy(() -> workers.until(stop).forEach(1000, 100, () -> item -> {
                    calls.incrementAndGet();
                    stop.cancel();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(calls).hasValueBetween(1, 3);

        calls.set(0);
        workers.forEach(10, item -> calls.incrementAndGet());
        assertThat(calls).hasValue(10);
    }

    @Test
    void aFailureReachesTheCallerOnlyOnceEveryThreadHasLeft() {
        Phaser together = new Phaser(2);
        AtomicBoolean left = new AtomicBoolean();
        Thread caller = Thread.currentThread();
        RuntimeException failure = new IllegalStateException("broken");
        assertThatThrownBy(() -> workers.forEach(2, item -> {
                    together.arriveAndAwaitAdvance();
                    if (Thread.currentThread() == caller) {
                        throw failure;
                    }
                    LockSupport.parkNanos(30_000_000);
                    left.set(true);
                }))
                .isSameAs(failure);
        assertThat(left).isTrue();
    }

    @Test
    void anErrorInANestedLoopsSetUpReachesTheCaller() {
        Error error = new OutOfMemoryError("no room for scratch rows");
        assertThatThrownBy(() -> workers.forEach(
                        5,
                        outer -> workers.forEach(5, 1, () -> {
                            throw error;
                        })))
                .isSameAs(error);
    }
}
