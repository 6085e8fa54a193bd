package patina.simd;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The time by which the vector warm-up and live rendering are paced. Tests pass a clock that only they move. */
public interface Clock {
    Clock SYSTEM = new Clock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void pause(long nanos) {
            LockSupport.parkNanos(nanos);
        }

        @Override
        public void after(long nanos, Runnable task) {
            CompletableFuture.delayedExecutor(nanos, TimeUnit.NANOSECONDS, Runnable::run)
                    .execute(task);
        }
    };

    /** Nanoseconds since an arbitrary moment. */
    long nanos();

    void pause(long nanos);

    /** Runs the task after a delay, on a thread that all timers share. It should only hand work to another thread. */
    void after(long nanos, Runnable task);
}
