package patina.work;

import java.util.concurrent.CancellationException;

/** A flag by which one thread asks others to stop their work. */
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
