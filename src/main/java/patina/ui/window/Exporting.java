package patina.ui.window;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.ExportOrder;
import patina.document.LiveRender;
import patina.document.Settings;
import patina.eval.Memory;
import patina.eval.RenderException;
import patina.export.ExportSettings;
import patina.export.Target;
import patina.file.FileException;
import patina.graph.Graph;
import patina.work.Cancellation;

/** Exports from the editor: the dialog, and the work on a thread of its own, which can be cancelled. */
final class Exporting {
    private final Sheets sheets;
    private final FileDialogs dialogs;
    private final Settings settings;
    private final StatusBar status;
    private final Supplier<Path> usualFolder;
    private @Nullable Running running;

    private record Running(Thread thread, Cancellation cancellation) {}

    Exporting(Sheets sheets, FileDialogs dialogs, Settings settings, StatusBar status, Supplier<Path> usualFolder) {
        this.sheets = sheets;
        this.dialogs = dialogs;
        this.settings = settings;
        this.status = status;
        this.usualFolder = usualFolder;
    }

    boolean isRunning() {
        return running != null;
    }

    void ask(Workspace workspace) {
        Document document = workspace.document();
        if (document.shown().isEmpty()) {
            sheets.report("There is nothing to export", "Wire a picture to an output node, or select a node.");
            return;
        }
        ExportOrder start = workspace.lastExport().orElseGet(() -> firstOrder(document));
        ExportForm form = new ExportForm(document, start, dialogs);
        Runnable export = () -> {
            try {
                start(workspace, form.order());
            } catch (InvalidPathException e) {
                sheets.report("The export failed", "The folder's name is not usable: " + e.getMessage());
            }
        };
        sheets.show("Export " + document.name(), form.view(), Sheets.Answer.CANCEL, new Sheets.Answer("Export", export))
                .disableProperty()
                .bind(form.incomplete());
    }

    void again(Workspace workspace) {
        workspace.lastExport().ifPresentOrElse(order -> start(workspace, order), () -> ask(workspace));
    }

    /** Waits for the export to stop, so that it leaves no half-written file behind. */
    void stop() {
        Running export = running;
        if (export != null) {
            export.cancellation().cancel();
            try {
                export.thread().join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private ExportOrder firstOrder(Document document) {
        Target target = settings.get(Remembered.EXPORT_TARGET);
        return new ExportOrder(
                new ExportSettings(usualFolder.get(), document.name(), target, OptionalInt.empty(), false),
                Optional.empty(),
                OptionalInt.empty());
    }

    private void start(Workspace workspace, ExportOrder order) {
        workspace.noteExport(order);
        if (order.single().isEmpty()) {
            settings.set(Remembered.EXPORT_TARGET, order.settings().target());
        }
        Graph graph = workspace.document().root();
        Path folder = workspace.document().folder();
        LiveRender renders = workspace.session().renders();
        Cancellation cancellation = new Cancellation();
        Supplier<List<Path>> work = () -> order.run(
                graph,
                folder,
                renders.evaluator(),
                renders.workers().until(cancellation),
                share -> Platform.runLater(() -> status.advanceTask(share)));
        Thread thread = new Thread(() -> finish(attempt(work, order.settings().folder())), "patina-export");
        running = new Running(thread, cancellation);
        status.startTask(cancellation::cancel);
        thread.start();
    }

    /** Gives what to tell the user. */
    private Runnable attempt(Supplier<List<Path>> work, Path folder) {
        try {
            List<Path> files = work.get();
            return () -> status.tell(
                    files.size() == 1
                            ? "Exported " + files.get(0)
                            : "Exported " + files.size() + " files to " + folder);
        } catch (CancellationException e) {
            return () -> status.tell("The export was cancelled. Files that it had finished remain.");
        } catch (RenderException | FileException e) {
            return () -> sheets.report("The export failed", String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return () -> sheets.report("The export failed", Memory.advice("while exporting"));
        } catch (RuntimeException e) {
            return () -> sheets.report("The export failed", "A fault in Patina stopped it: " + e);
        }
    }

    private void finish(Runnable report) {
        Platform.runLater(() -> {
            running = null;
            status.endTask();
            report.run();
        });
    }
}
