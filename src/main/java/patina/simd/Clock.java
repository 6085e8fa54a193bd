package patina.simd;

import java.util.concurrent.locks.LockSupport;

/** The time by which warming is measured and paced. Tests pass a clock that only they move. */
interface Clock {
    Clock SYSTEM = new Clock() {
        @Override
        public long nanos() {
            return System.nanoTime();
        }

        @Override
        public void pause(long nanos) {
            LockSupport.parkNanos(nanos);
        }
    };

    /** Nanoseconds since an arbitrary moment. */
    long nanos();

    void pause(long nanos);
}
