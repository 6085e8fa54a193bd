package patina.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Delays a small change on the screen until the preview's next picture, so that both are drawn at once. The software
 * pipeline sends the whole window each time, however little has changed. For the JavaFX thread.
 */
public final class NextPicture {
    /** Longer than a drag takes from one picture to the next, or the extra frame would hold that picture up. */
    private static final long MOST_WAIT_NANOS = 80_000_000;

    private final BiConsumer<Long, Runnable> timer;
    private List<Runnable> waiting = new ArrayList<>();

    /** The timer runs a task on the JavaFX thread after so many nanoseconds. */
    NextPicture(BiConsumer<Long, Runnable> timer) {
        this.timer = timer;
    }

    /** Makes the change when a picture is shown, or soon if none is. */
    public void join(Runnable change) {
        List<Runnable> batch = waiting;
        batch.add(change);
        if (batch.size() == 1) {
            timer.accept(MOST_WAIT_NANOS, () -> run(batch));
        }
    }

    public void shown() {
        run(waiting);
    }

    private void run(List<Runnable> batch) {
        if (!batch.isEmpty()) {
            waiting = new ArrayList<>();
            batch.forEach(Runnable::run);
            batch.clear();
        }
    }
}
