package patina.ui.window;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import patina.document.Document;
import patina.document.ExportJob;
import patina.eval.MemoryAdvice;
import patina.eval.Plan;
import patina.eval.RenderException;
import patina.export.ExportOptions;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.live.LiveRender;
import patina.log.Log;
import patina.ui.platform.FileDialogs;
import patina.ui.window.ModalDialogs.Answer;
import patina.user.Settings;
import patina.work.Cancellation;

/** Exports from the editor: the dialog, and the work on a thread of its own, which can be cancelled. */
final class ExportActions {
    private static final String FAILED = "The export failed";

    private final ModalDialogs modals;
    private final FileDialogs dialogs;
    private final Settings settings;
    private final StatusBar status;
    private final Supplier<Path> usualFolder;
    private final Set<Workspace> savedMeanwhile = new LinkedHashSet<>();
    private @Nullable Running running;

    private record Running(Thread thread, Cancellation cancellation) {}

    ExportActions(
            ModalDialogs modals, FileDialogs dialogs, Settings settings, StatusBar status, Supplier<Path> usualFolder) {
        this.modals = modals;
        this.dialogs = dialogs;
        this.settings = settings;
        this.status = status;
        this.usualFolder = usualFolder;
    }

    boolean isRunning() {
        return running != null;
    }

    void ask(Workspace workspace) {
        ExportJob start;
        try {
            start = workspace
                    .exports()
                    .repeatable()
                    .or(workspace.exports()::saved)
                    .orElseGet(() -> firstJob(workspace));
        } catch (GraphException e) {
            modals.confirm(
                    "The graph's export settings cannot be used",
                    e.getMessage() + "\n\nMend them in the graph's file, or replace them with new ones.",
                    new Answer("Choose new settings…", () -> ask(workspace, firstJob(workspace), false)));
            return;
        }
        ask(workspace, start, false);
    }

    void again(Workspace workspace) {
        workspace
                .exports()
                .repeatable()
                .filter(job -> !job.isEmptyFor(workspace.document().root()))
                .ifPresentOrElse(job -> confirm(workspace, job, false), () -> ask(workspace));
    }

    /** Exports what has changed, if the graph asks for that. Settings that the user has not seen are shown first. */
    void afterSave(Workspace workspace) {
        Optional<ExportJob> wanted;
        try {
            wanted = workspace.exports().saved().filter(job -> job.options().onSave());
        } catch (GraphException e) {
            status.refuse("Saved, but the export settings cannot be used: " + e.getMessage());
            return;
        }
        if (wanted.isEmpty()) {
            return;
        }
        if (isRunning()) {
            savedMeanwhile.add(workspace);
            return;
        }
        workspace
                .exports()
                .repeatableOfOutputs()
                .filter(job -> !job.isEmptyFor(workspace.document().root()))
                .ifPresentOrElse(job -> confirm(workspace, job, true), () -> ask(workspace, wanted.get(), true));
    }

    /** Waits for the export to stop, so that it leaves no half-written file behind. */
    void stop() {
        savedMeanwhile.clear();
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

    private ExportJob firstJob(Workspace workspace) {
        return workspace
                .exports()
                .ofOutputs(ExportOptions.defaults(usualFolder.get(), settings.get(SettingKeys.EXPORT_TARGET)));
    }

    private void ask(Workspace workspace, ExportJob start, boolean onlyChanged) {
        Document document = workspace.document();
        if (document.shown().isEmpty()) {
            modals.report("There is nothing to export", "Wire a picture to an output node, or select a node.");
            return;
        }
        ExportForm form = new ExportForm(workspace, start, dialogs);
        Runnable export = () -> form.job().ifPresent(job -> confirm(workspace, job, onlyChanged));
        modals.show("Export " + document.name(), form.view(), Answer.CANCEL, new Answer("Export", export))
                .disableProperty()
                .bind(form.incomplete());
    }

    /** Asks first if the export would replace files that may be another graph's, or somebody's handiwork. */
    private void confirm(Workspace workspace, ExportJob job, boolean onlyChanged) {
        List<Path> files;
        try {
            files = job.files(
                    Plan.of(workspace.document().root(), workspace.document().folder()),
                    workspace.session().renders().workers());
        } catch (FileException | GraphException e) {
            modals.report(FAILED, String.valueOf(e.getMessage()));
            return;
        }
        List<Path> foreign = workspace.exports().foreign(files);
        if (foreign.isEmpty()) {
            start(workspace, job, files, onlyChanged);
            return;
        }
        String names =
                foreign.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining("\n"));
        modals.confirm(
                foreign.size() == 1 ? "Replace this file?" : "Replace these " + foreign.size() + " files?",
                "What is already in " + job.options().folder()
                        + " may belong to another graph, or have been edited by hand:\n\n" + names,
                new Answer("Replace", () -> start(workspace, job, files, onlyChanged)),
                new Answer("Choose another name…", () -> ask(workspace, job, onlyChanged)));
    }

    private void start(Workspace workspace, ExportJob job, List<Path> files, boolean onlyChanged) {
        Runnable ended = workspace.exports().begin(job, files);
        if (job.single().isEmpty()) {
            settings.set(SettingKeys.EXPORT_TARGET, job.options().target());
        }
        Graph graph = workspace.document().root();
        Path folder = workspace.document().folder();
        LiveRender renders = workspace.session().renders();
        Cancellation cancellation = new Cancellation();
        Supplier<List<Path>> work = () -> job.run(
                graph,
                folder,
                renders.evaluator(),
                onlyChanged,
                renders.workers().until(cancellation),
                share -> Platform.runLater(() -> status.advanceTask(share)));
        Thread thread = new Thread(() -> finish(attempt(work, job.options().folder()), ended), "patina-export");
        running = new Running(thread, cancellation);
        status.startTask(cancellation::cancel);
        thread.start();
    }

    /** Runs the export, and returns a task for the JavaFX thread that tells the user how it went. */
    private Runnable attempt(Supplier<List<Path>> work, Path folder) {
        try {
            List<Path> files = work.get();
            if (files.isEmpty()) {
                return () -> status.tell("The files in " + folder + " are up to date.");
            }
            return () -> status.tell(
                    files.size() == 1
                            ? "Exported " + files.get(0)
                            : "Exported " + files.size() + " files to " + folder);
        } catch (CancellationException e) {
            return () -> status.tell("The export was cancelled. No file was changed.");
        } catch (RenderException | FileException | GraphException e) {
            Log.trace(e);
            return () -> modals.report(FAILED, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            return () -> modals.report(FAILED, MemoryAdvice.advice("while exporting"));
        } catch (RuntimeException | Error e) {
            String message = Log.fault("the export", e);
            return () -> modals.report(FAILED, "Your graph is unharmed, but " + message);
        }
    }

    private void finish(Runnable report, Runnable ended) {
        Platform.runLater(() -> {
            running = null;
            ended.run();
            status.endTask();
            report.run();
            List<Workspace> waiting = List.copyOf(savedMeanwhile);
            savedMeanwhile.clear();
            waiting.stream().filter(open -> open.tab().getTabPane() != null).forEach(this::afterSave);
        });
    }
}
