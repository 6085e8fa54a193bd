package patina.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;

/**
 * Lets a small change on the screen share a frame with the preview's next picture. The software pipeline sends the
 * whole window to the display for each frame, however little has changed. For the JavaFX thread.
 */
public final class NextPicture {
    private static final int PATIENCE_MILLIS = 40;
    private static final Executor LATER =
            CompletableFuture.delayedExecutor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater);

    private List<Runnable> waiting = new ArrayList<>();

    /** Makes the change when a picture is shown, or soon if none is. */
    public void join(Runnable change) {
        List<Runnable> batch = waiting;
        batch.add(change);
        if (batch.size() == 1) {
            LATER.execute(() -> run(batch));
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
