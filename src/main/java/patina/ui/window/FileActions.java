package patina.ui.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import patina.codec.ImageReader;
import patina.document.Document;
import patina.document.NodeChoice;
import patina.file.FileException;
import patina.graph.Graph;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphPaths;
import patina.layout.AutoLayout;
import patina.library.ShippedGraphs;
import patina.node.Names;
import patina.ui.platform.FileDialogs;
import patina.user.Recovery;
import patina.user.Settings;

/** Opening, saving and closing graphs, with a question wherever work could be lost. */
final class FileActions {
    private static final String EXTENSION = "json";

    private final Workspaces workspaces;
    private final ModalDialogs modals;
    private final FileDialogs dialogs;
    private final Settings settings;
    private final StatusBar status;

    FileActions(Workspaces workspaces, ModalDialogs modals, FileDialogs dialogs, Settings settings, StatusBar status) {
        this.workspaces = workspaces;
        this.modals = modals;
        this.dialogs = dialogs;
        this.settings = settings;
        this.status = status;
    }

    void create() {
        Set<String> names =
                workspaces.all().stream().map(open -> open.document().name()).collect(Collectors.toSet());
        workspaces.add(Document.untitled(Ids.fresh("untitled", names::contains), Graph.EMPTY));
    }

    void openPreset(String name) {
        workspaces.add(Document.untitled(name, AutoLayout.placeMissing(ShippedGraphs.PRESETS.read(name))));
    }

    void chooseAndOpen() {
        dialogs.open("Open a graph", usualFolder(), List.of(EXTENSION)).ifPresent(this::open);
    }

    void chooseAndOpenImage() {
        dialogs.open("Start from an image", usualFolder(), ImageReader.EXTENSIONS)
                .ifPresent(this::openImage);
    }

    /** A graph, or an image to start a new graph from. */
    void open(Path file) {
        if (ImageReader.EXTENSIONS.stream()
                .anyMatch(type -> Names.fold(file.toString()).endsWith("." + type))) {
            openImage(file);
            return;
        }
        showing(file).ifPresentOrElse(workspaces::show, () -> load(file, () -> {}));
    }

    void revert(Workspace workspace) {
        Runnable reload = () -> load(workspace.document().file().orElseThrow(), () -> workspaces.remove(workspace));
        modals.ask(
                "Go back to the saved file?",
                "The changes to " + workspace.document().name() + " in this tab will be lost.",
                ModalDialogs.Answer.CANCEL,
                new ModalDialogs.Answer("Revert", reload));
    }

    /** {@code then} runs only if the graph was saved. */
    void save(Workspace workspace, Runnable then) {
        Optional<Path> file = workspace.document().file();
        if (file.isEmpty()) {
            saveAs(workspace, then);
        } else if (workspace.document().changedOnDisk()) {
            modals.ask(
                    "The file has changed on disk",
                    "Something else has written to " + file.get() + " since it was opened here. Overwriting it loses"
                            + " those changes.",
                    ModalDialogs.Answer.CANCEL,
                    new ModalDialogs.Answer("Overwrite", () -> write(workspace, file.get(), then)),
                    new ModalDialogs.Answer("Save as…", () -> saveAs(workspace, then)));
        } else {
            write(workspace, file.get(), then);
        }
    }

    void saveAs(Workspace workspace, Runnable then) {
        Document document = workspace.document();
        Path suggestion = document.file().orElse(usualFolder().resolve(document.name() + "." + EXTENSION));
        dialogs.save("Save the graph", suggestion).ifPresent(chosen -> {
            boolean typed = Names.fold(chosen.toString()).endsWith("." + EXTENSION);
            Path file = typed ? chosen : chosen.resolveSibling(chosen.getFileName() + "." + EXTENSION);
            if (!typed && Files.exists(file)) {
                // The system's dialog asked about the name without its extension.
                modals.ask(
                        "Replace the file?",
                        file + " already exists.",
                        ModalDialogs.Answer.CANCEL,
                        new ModalDialogs.Answer("Replace", () -> write(workspace, file, then)));
            } else {
                write(workspace, file, then);
            }
        });
    }

    void close(Workspace workspace) {
        settle(workspace, () -> workspaces.remove(workspace));
    }

    /** Asks about each unsaved graph in turn; {@code then} runs unless the user cancels. */
    void settleAll(List<Workspace> remaining, Runnable then) {
        if (remaining.isEmpty()) {
            then.run();
        } else {
            settle(remaining.get(0), () -> settleAll(remaining.subList(1, remaining.size()), then));
        }
    }

    void offerRecovery(Recovery recovery) {
        List<Recovery.Lost> lost = recovery.lost();
        if (lost.isEmpty()) {
            return;
        }
        DateTimeFormatter clock =
                DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM).withZone(ZoneId.systemDefault());
        String list = lost.stream()
                .map(each -> each.document().name() + ", as it was on " + clock.format(each.time()))
                .collect(Collectors.joining("\n"));
        modals.ask(
                "Recover unsaved work?",
                "Patina was not closed in the usual way, and has kept:\n\n" + list,
                new ModalDialogs.Answer("Ask next time", () -> {}),
                new ModalDialogs.Answer("Discard", () -> lost.forEach(recovery::discard)),
                new ModalDialogs.Answer(
                        "Recover",
                        () -> lost.forEach(each -> {
                            workspaces.add(each.document());
                            recovery.discard(each);
                        })));
    }

    /** Where the user has been working. */
    Path usualFolder() {
        return workspaces
                .current()
                .flatMap(workspace -> workspace.document().file())
                .or(() -> settings.recentFiles().stream().findFirst())
                .map(GraphFile::folderOf)
                .orElse(Path.of(System.getProperty("user.home", "")));
    }

    private void openImage(Path file) {
        Workspace workspace = workspaces.add(Document.untitled(GraphFile.nameOf(file), Graph.EMPTY));
        Node image = NodeChoice.image(file, workspace.document().folder())
                .fragment()
                .nodes()
                .iterator()
                .next()
                .withId("image");
        workspace.document().edit("Import image", graph -> AutoLayout.placeMissing(graph.with(image)));
        workspace.document().select(List.of(image.id()));
    }

    private Optional<Workspace> showing(Path file) {
        Path real = GraphPaths.real(file);
        return workspaces.all().stream()
                .filter(open -> open.document().file().map(GraphPaths::real).equals(Optional.of(real)))
                .findFirst();
    }

    private void load(Path file, Runnable then) {
        try {
            workspaces.add(Document.open(file, AutoLayout::placeMissing));
            settings.noteRecent(file);
            then.run();
        } catch (FileException e) {
            modals.report("The graph cannot be opened", String.valueOf(e.getMessage()));
        }
    }

    private void settle(Workspace workspace, Runnable then) {
        if (!workspace.document().isUnsaved()) {
            then.run();
            return;
        }
        workspaces.show(workspace);
        modals.ask(
                "Save the changes to " + workspace.document().name() + "?",
                "They will be lost otherwise.",
                ModalDialogs.Answer.CANCEL,
                new ModalDialogs.Answer("Don't save", then),
                new ModalDialogs.Answer("Save", () -> save(workspace, then)));
    }

    private void write(Workspace workspace, Path file, Runnable then) {
        try {
            workspace.document().saveAs(file);
        } catch (FileException e) {
            modals.ask(
                    "The graph was not saved",
                    e.getMessage() + "\n\nThe file on disk is as it was, and your changes are still here.",
                    ModalDialogs.Answer.CANCEL,
                    new ModalDialogs.Answer("Save as…", () -> saveAs(workspace, then)));
            return;
        }
        settings.noteRecent(file);
        status.tell("Saved " + file);
        then.run();
    }
}
