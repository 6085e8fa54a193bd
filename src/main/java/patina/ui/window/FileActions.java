package patina.ui.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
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
import patina.library.GraphSource;
import patina.library.MaterialTemplate;
import patina.library.ShippedGraphs;
import patina.node.Names;
import patina.ui.platform.FileDialogs;
import patina.ui.window.ModalDialogs.Answer;
import patina.user.Recovery;
import patina.user.Settings;

/** Opening, saving and closing graphs, with a question wherever work could be lost. */
record FileActions(
        Workspaces workspaces, ModalDialogs modals, FileDialogs dialogs, Settings settings, StatusBar status) {
    private static final String EXTENSION = "json";

    void create() {
        create("untitled", Graph.EMPTY);
    }

    void createMaterial() {
        create("material", MaterialTemplate.read());
    }

    private void create(String name, Graph graph) {
        Set<String> names =
                workspaces.all().stream().map(open -> open.document().name()).collect(Collectors.toSet());
        workspaces.add(Document.untitled(Ids.fresh(name, names::contains), graph));
    }

    Workspace openPreset(String name) {
        Workspace workspace =
                workspaces.add(Document.untitled(name, AutoLayout.placeMissing(ShippedGraphs.PRESETS.read(name))));
        workspace.markAsPreset();
        return workspace;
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
        tabOf(file).ifPresentOrElse(workspaces::show, () -> load(file, () -> {}));
    }

    void revert(Workspace workspace) {
        Runnable reload = () -> load(workspace.document().file().orElseThrow(), () -> workspaces.remove(workspace));
        modals.confirm(
                "Go back to the saved file?",
                "The changes to " + workspace.document().name() + " in this tab will be lost.",
                new Answer("Revert", reload));
    }

    /** {@code then} runs only if the graph was saved. */
    void save(Workspace workspace, Runnable then) {
        Optional<Path> file = workspace.document().file();
        if (file.isEmpty()) {
            saveAs(workspace, then);
        } else if (workspace.document().changedOnDisk()) {
            modals.confirm(
                    "The file has changed on disk",
                    "Something else has written to " + file.get() + " since it was opened here. Overwriting it loses"
                            + " those changes.",
                    new Answer("Overwrite", () -> write(workspace, file.get(), then)),
                    new Answer("Save as…", () -> saveAs(workspace, then)));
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
                modals.confirm(
                        "Replace the file?",
                        file + " already exists.",
                        new Answer("Replace", () -> write(workspace, file, then)));
            } else {
                write(workspace, file, then);
            }
        });
    }

    void close(Workspace workspace) {
        askToSave(workspace, () -> workspaces.remove(workspace));
    }

    /** Asks about each unsaved graph in turn; {@code then} runs unless the user cancels. */
    void askToSaveAll(List<Workspace> remaining, Runnable then) {
        if (remaining.isEmpty()) {
            then.run();
        } else {
            askToSave(remaining.get(0), () -> askToSaveAll(remaining.subList(1, remaining.size()), then));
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
        Consumer<Recovery.Lost> recover = each -> {
            openRecovered(each.document());
            recovery.discard(each);
        };
        modals.ask(
                "Recover unsaved work?",
                "Patina was not closed in the usual way, and has kept:\n\n" + list,
                new Answer("Ask next time", () -> {}),
                new Answer("Discard", () -> lost.forEach(recovery::discard)),
                new Answer("Recover", () -> lost.forEach(recover)));
    }

    /** Where file dialogs start: the folder of the open graph, or else of the latest file, or else the home folder. */
    Path usualFolder() {
        return workspaces
                .document()
                .flatMap(Document::file)
                .or(() -> settings.recentFiles().stream().findFirst())
                .map(GraphFile::folderOf)
                .orElse(Path.of(System.getProperty("user.home", "")));
    }

    /** It takes the place of the tab that has returned with the same graph, as it was before the lost edits. */
    private void openRecovered(Document document) {
        GraphSource preset = new GraphSource(GraphSource.PRESET + document.name());
        Optional<Workspace> returned = document.file().isPresent()
                ? document.file().flatMap(this::tabOf)
                : workspaces.all().stream()
                        .filter(open -> open.source().equals(Optional.of(preset)))
                        .findFirst();
        returned.filter(open -> !open.document().isUnsaved())
                .ifPresentOrElse(open -> workspaces.replace(open, document), () -> workspaces.add(document));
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

    private Optional<Workspace> tabOf(Path file) {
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

    private void askToSave(Workspace workspace, Runnable then) {
        if (!workspace.document().isUnsaved()) {
            then.run();
            return;
        }
        workspaces.show(workspace);
        modals.confirm(
                "Save the changes to " + workspace.document().name() + "?",
                "They will be lost otherwise.",
                new Answer("Don't save", then),
                new Answer("Save", () -> save(workspace, then)));
    }

    private void write(Workspace workspace, Path file, Runnable then) {
        try {
            workspace.document().saveAs(file);
        } catch (FileException e) {
            modals.confirm(
                    "The graph was not saved",
                    e.getMessage() + "\n\nThe file on disk is as it was, and your changes are still here.",
                    new Answer("Save as…", () -> saveAs(workspace, then)));
            return;
        }
        settings.noteRecent(file);
        status.tell("Saved " + file);
        then.run();
    }
}
