package patina.ui.window;

import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import patina.document.ChangedFile;
import patina.document.Document;
import patina.document.DocumentLocation;
import patina.file.FileException;
import patina.graph.Graph;
import patina.layout.AutoLayout;
import patina.ui.window.ModalDialogs.Answer;

/** Watches the file of the front tab. When it changes, the graph is reloaded, or the user is asked if it has edits. */
final class FileReloading {
    private static final Executor AFTER_A_PAUSE = CompletableFuture.delayedExecutor(500, TimeUnit.MILLISECONDS);

    private final Workspaces workspaces;
    private final ModalDialogs modals;
    private final StatusBar status;

    /** The version of each file that was declined or is damaged, so that the user hears of it only once. */
    private final Map<Document, DocumentLocation> passedOver = new WeakHashMap<>();

    private boolean stopped;

    FileReloading(Workspaces workspaces, ModalDialogs modals, StatusBar status) {
        this.workspaces = workspaces;
        this.modals = modals;
        this.status = status;
    }

    /** The file is read in the background, since it may be on a slow drive. */
    void watch() {
        Optional<DocumentLocation> known = workspaces.document().map(Document::location);
        AFTER_A_PAUSE.execute(() -> {
            Optional<ChangedFile> changed = known.flatMap(ChangedFile::since);
            Platform.runLater(() -> {
                if (stopped) {
                    return;
                }
                watch();
                // A save in the meantime is no change from outside.
                workspaces
                        .document()
                        .filter(document -> known.equals(Optional.of(document.location())) && !modals.isOpen())
                        .ifPresent(document -> changed.ifPresentOrElse(
                                file -> follow(document, file), () -> passedOver.remove(document)));
            });
        });
    }

    void stop() {
        stopped = true;
    }

    private void follow(Document document, ChangedFile file) {
        if (file.location().equals(passedOver.put(document, file.location()))) {
            return;
        }
        Graph graph;
        try {
            graph = AutoLayout.placeMissing(file.graph());
        } catch (FileException e) {
            status.refuse("Changed on disk, but not reloaded: " + e.getMessage());
            return;
        }
        Runnable reload = () -> {
            document.reload(graph, file.location());
            status.tell("Reloaded " + document.name() + ", which has changed on disk");
        };
        if (document.isUnsaved() && !graph.equals(document.root())) {
            modals.ask(
                    "Reload " + document.name() + "?",
                    "Its file has changed on disk, and this tab has edits that are not saved. If you reload it, Undo"
                            + " brings them back.",
                    new Answer("Keep my edits", () -> {}),
                    new Answer("Reload", reload));
        } else {
            reload.run();
        }
    }
}
