package patina.ui.window;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.Window;
import patina.library.GraphSource;
import patina.library.ShippedGraphs;
import patina.log.Log;
import patina.simd.Simd;
import patina.ui.platform.DialogOwner;
import patina.ui.platform.FinderFiles;
import patina.ui.platform.SystemDialogs;
import patina.ui.platform.WindowSystem;
import patina.user.UserFolder;
import patina.work.Workers;

/** Starts JavaFX and opens the editor's window, or says on standard error why it cannot. */
public final class Editor {
    /** Kept in a field, since a collected logger loses its level. JavaFX warns needlessly when run from a plain jar. */
    private static final Logger FX_LOG = Logger.getLogger("javafx");

    /** Lets the window draw itself and its first picture before the compiler is given the vector code. */
    private static final long WARM_UP_DELAY_MILLIS = 1500;

    /** JavaFX looks for changes 60 times a second unless told otherwise, and a finished picture would wait for that. */
    private static final String PULSE_PROPERTY = "javafx.animation.pulse";

    private static final String PULSES_PER_SECOND = "200";

    private Editor() {}

    /** Starts JavaFX as the editor needs it, and runs the task on its thread. */
    public static void startToolkit(Runnable task) {
        System.getProperties().putIfAbsent(PULSE_PROPERTY, PULSES_PER_SECOND);
        Platform.startup(() -> {
            // The toolkit has read it. The animation timer would announce it on standard error.
            System.clearProperty(PULSE_PROPERTY);
            task.run();
        });
    }

    /** Returns the exit status when the window has been closed. */
    public static int open(List<GraphSource> graphs) {
        FX_LOG.setLevel(Level.SEVERE);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        try {
            startToolkit(() -> {
                try {
                    show(graphs, () -> status.complete(0));
                } catch (RuntimeException | Error e) {
                    System.err.println("patina: " + Log.fault("the editor from starting", e));
                } finally {
                    if (Window.getWindows().isEmpty()) {
                        status.complete(1);
                    }
                }
            });
        } catch (RuntimeException | LinkageError e) {
            Log.trace(e);
            boolean linux = System.getProperty("os.name", "").startsWith("Linux");
            String cause = linux && System.getenv().getOrDefault("DISPLAY", "").isBlank()
                    ? "there is no display"
                    : "it cannot open a display (" + e.getMessage() + ")";
            System.err.println("patina: the editor cannot start: " + cause + ". 'patina render GRAPH' needs none.");
            return 1;
        }
        return status.join();
    }

    private static void show(List<GraphSource> graphs, Runnable onExit) {
        Stage stage = new Stage();
        MainWindow window = new MainWindow(
                stage,
                UserFolder.standard(),
                new SystemDialogs(new DialogOwner(stage, WindowSystem.current())),
                Workers.all(),
                onExit);
        window.show(graphs);
        FinderFiles.listen(WindowSystem.current(), window::open);
        CompletableFuture.delayedExecutor(WARM_UP_DELAY_MILLIS, TimeUnit.MILLISECONDS)
                .execute(() -> {
                    Simd.warmUp();
                    ShippedGraphs.readAhead();
                });
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> window.reportUncaught(fault));
    }
}
