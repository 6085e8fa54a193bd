package patina.simd;

import java.time.Duration;

/**
 * Delays the vector warm-up, so that a short render does not pay for it. The delay starts with the first call of {@link
 * #isOver}.
 */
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
