package patina;

import java.util.List;
import java.util.Optional;
import patina.cli.Cli;
import patina.library.GraphSource;
import patina.log.Log;
import patina.ui.window.Editor;
import patina.user.UserFolder;

/**
 * The entry point: runs a command or opens the editor. It does not extend JavaFX's Application, so that commands never
 * load JavaFX.
 */
public final class Main {
    private Main() {}

    public static void main(String[] given) {
        Utf8Restart.ifNeeded().ifPresent(System::exit);
        // AWT only supplies fonts, shapes and image readers, but would connect to whatever DISPLAY names.
        System.setProperty("java.awt.headless", "true");
        Log.writeTo(() -> UserFolder.standard().log());
        Thread.setDefaultUncaughtExceptionHandler(
                (thread, fault) -> System.err.println("patina: " + Log.fault("a task", fault)));
        String[] args = WindowsArguments.restore(given);
        // The editor should not wait for the command line's parser to load.
        System.exit(
                args.length == 0 ? edit(List.of()) : Cli.forSystem(Main::edit).run(args));
    }

    private static int edit(List<GraphSource> graphs) {
        Optional<String> problem = NativeLibraries.problem();
        problem.ifPresent(cause -> System.err.println("patina: the editor cannot start: " + cause));
        return problem.isPresent() ? 1 : Editor.open(graphs);
    }
}
