package patina.ui.platform;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import patina.codec.ImageReader;
import patina.node.Names;

/**
 * Receives the files that macOS asks Patina to open. They come as events, not as arguments, and JavaFX has no public
 * way to hear them, so this stands in for the toolkit's own listener and passes on what that one acts upon.
 */
public final class FinderFiles extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<Path> open;

    private FinderFiles(Application.EventHandler toolkit, Consumer<Path> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Call on the JavaFX thread. The toolkit then sends again the files that Patina was started with. */
    public static void listen(WindowSystem system, Consumer<Path> open) {
        if (system == WindowSystem.MAC) {
            Application glass = Application.GetApplication();
            glass.setEventHandler(new FinderFiles(glass.getEventHandler(), open));
        }
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        // Started from a terminal, macOS also reports words of Java's command line, such as the jar.
        Stream.of(files)
                .filter(FinderFiles::isGraphOrImage)
                .forEach(file -> Platform.runLater(() -> open.accept(Path.of(file))));
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }

    private static boolean isGraphOrImage(String file) {
        return !file.startsWith("-")
                && Stream.concat(Stream.of("json"), ImageReader.EXTENSIONS.stream())
                        .anyMatch(extension -> Names.fold(file).endsWith("." + extension));
    }
}
