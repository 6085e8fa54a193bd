package patina.simd;

import java.time.Duration;

/** A wait that begins when it is first asked about. */
final class WarmUpDelay {
    private final long nanos;
    private final Clock clock;
    private volatile long beganNanos;
    private volatile boolean begun;

    WarmUpDelay(Duration duration, Clock clock) {
        this.clock = clock;
        nanos = duration.toNanos();
    }

    boolean isOver() {
        if (!begun) {
            beganNanos = clock.nanos();
            begun = true;
        }
        return clock.nanos() - beganNanos >= nanos;
    }
}
