package patina.simd;

import java.time.Duration;

/** A wait that begins when it is first asked about. */
final class Patience {
    private final long nanos;
    private volatile long beganNanos;
    private volatile boolean begun;

    Patience(Duration duration) {
        nanos = duration.toNanos();
    }

    boolean isOver() {
        if (!begun) {
            beganNanos = System.nanoTime();
            begun = true;
        }
        return System.nanoTime() - beganNanos >= nanos;
    }
}
