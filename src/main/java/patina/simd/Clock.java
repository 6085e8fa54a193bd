package patina.simd;

import java.util.concurrent.locks.LockSupport;

/** The clock that times and paces the vector warm-up. Tests pass one that only they advance. */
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
