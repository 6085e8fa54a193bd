package patina.work;

import java.util.concurrent.CancellationException;

/** A flag that one thread raises and the working threads look at. */
public final class Cancellation {
    private volatile boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws {@link CancellationException} once cancelled. */
    public void check() {
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
