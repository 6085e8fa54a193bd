package patina.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patina.simd.Simd;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TaskListTest {
    private final List<Probe> tasks = new ArrayList<>();
    private final List<Probe> reported = new ArrayList<>();
    private final AtomicInteger reports = new AtomicInteger();
    private final Set<Thread> reporters = ConcurrentHashMap.newKeySet();
    private final Phaser together = new Phaser(2);

    private final class Probe implements TaskList.Task {
        final List<Probe> needs;
        final Consumer<Workers> work;
        final AtomicInteger runs = new AtomicInteger();

        Probe(List<Probe> needs, Consumer<Workers> work) {
            this.needs = needs;
            this.work = work;
        }

        @Override
        public boolean isReady() {
            return needs.stream().allMatch(earlier -> earlier.runs.get() > 0);
        }

        @Override
        public void run(Workers workers) {
            assertThat(isReady()).isTrue();
            work.accept(workers);
            runs.incrementAndGet();
        }

        @Override
        public void report(long nanos) {
            assertThat(runs).hasValue(1);
            reported.add(this);
            reporters.add(Thread.currentThread());
            reports.incrementAndGet();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 8", "2, 0", "2, 3", "5, 64"})
    void everyTaskRunsOnceWithinItsLimitsAndIsReportedInOrder(int threads, int lookAhead) {
        Random random = new Random(threads + lookAhead);
        Set<Thread> seen = ConcurrentHashMap.newKeySet();
        for (int i = 0; i < 300; i++) {
            int index = i;
            List<Probe> needs = tasks.subList(Math.max(0, i - 6), i).stream()
                    .filter(earlier -> random.nextInt(4) == 0)
                    .toList();
            tasks.add(new Probe(needs, workers -> {
                assertThat(index - reports.get()).isLessThanOrEqualTo(lookAhead);
                workers.forEach(index % 5, item -> seen.add(Thread.currentThread()));
            }));
        }

        TaskList.run(tasks, lookAhead, Workers.of(threads, Simd::scalar));

        assertThat(reported).isEqualTo(tasks).allMatch(task -> task.runs.get() == 1);
        assertThat(reporters).containsExactly(Thread.currentThread());
        assertThat(seen).hasSizeLessThanOrEqualTo(threads);
    }

    @Test
    void theCallerHelpsWithTheLoopOfATaskOnAnotherThread() {
        Thread caller = Thread.currentThread();
        addPair(workers -> {
            if (Thread.currentThread() != caller) {
                workers.forEach(2, item -> together.arriveAndAwaitAdvance());
            }
        });

        TaskList.run(tasks, 1, Workers.of(2, Simd::scalar));

        assertThat(together.getPhase()).isEqualTo(2);
    }

    @Test
    void aFailureStartsNoMoreTasksAndReachesTheCallerOnceTheOthersHaveEnded() {
        Thread caller = Thread.currentThread();
        RuntimeException failure = new IllegalStateException("broken");
        addPair(workers -> {
            if (Thread.currentThread() == caller) {
                throw failure;
            }
            LockSupport.parkNanos(30_000_000);
        });
        tasks.add(new Probe(List.of(), workers -> {}));

        assertThatThrownBy(() -> TaskList.run(tasks, 1, Workers.of(2, Simd::scalar)))
                .isSameAs(failure);
        assertThat(tasks.get(0).runs.get() + tasks.get(1).runs.get()).isOne();
        assertThat(tasks.get(2).runs).hasValue(0);
    }

    @Test
    void aBusyPoolLeavesTheCallerToRunEveryTask() {
        Workers workers = Workers.of(2, Simd::scalar);
        workers.askOneThread(together::arriveAndAwaitAdvance);
        tasks.add(new Probe(List.of(), own -> own.forEach(3, item -> {})));
        tasks.add(new Probe(List.of(), own -> {}));

        TaskList.run(tasks, 1, workers);

        together.arrive();
        assertThat(reported).isEqualTo(tasks);
    }

    /** Two tasks that first wait for each other, and so run on different threads. */
    private void addPair(Consumer<Workers> work) {
        for (int i = 0; i < 2; i++) {
            tasks.add(new Probe(List.of(), workers -> {
                together.arriveAndAwaitAdvance();
                work.accept(workers);
            }));
        }
    }
}
