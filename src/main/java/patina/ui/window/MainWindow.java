package patina.ui.window;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import patina.eval.MemoryAdvice;
import patina.eval.TextureCache;
import patina.file.FileException;
import patina.graph.GraphException;
import patina.library.GraphSource;
import patina.library.GroupLibrary;
import patina.live.LiveRender;
import patina.log.Log;
import patina.ui.command.Command;
import patina.ui.command.KeyRouter;
import patina.ui.platform.ControlClick;
import patina.ui.platform.FileDialogs;
import patina.ui.platform.WindowSystem;
import patina.ui.session.EditorTheme;
import patina.ui.session.Host;
import patina.ui.session.Panel;
import patina.ui.session.Session;
import patina.ui.window.ModalDialogs.Answer;
import patina.user.Recovery;
import patina.user.Settings;
import patina.user.UserFolder;
import patina.work.Workers;

/** The editor's window: it joins the menus, tabs, status bar and dialogs, and serves the panels as their host. */
public final class MainWindow implements Host {
    private static final String LICENCES = "Patina is free software under the MIT licence.\n\nThe bokeh discs use Olli"
            + " Niemitalo's method and coefficients. The box blurs follow Fabian Giesen's technique from Werkkzeug.";

    private final Stage stage;
    private final FileDialogs dialogs;
    private final Runnable onExit;
    private final StatusBar status = new StatusBar();
    private final BorderPane content = new BorderPane();
    private final ModalDialogs modals = new ModalDialogs(content);
    private final TextureCache cache = TextureCache.forEditing();
    private final Settings settings;
    private final Recovery recovery;
    private final Workspaces workspaces;
    private final FileActions fileActions;
    private final ExportActions exportActions;
    private final WindowCommands windowCommands;
    private final OpenTabs openTabs;
    private final FileReloading reloading;
    private final List<Runnable> refreshers = new ArrayList<>();
    private List<Command> commands = List.of();

    /** {@code onExit} runs once the window has closed. */
    public MainWindow(Stage stage, UserFolder folder, FileDialogs dialogs, Workers workers, Runnable onExit) {
        this.stage = stage;
        this.dialogs = dialogs;
        this.onExit = onExit;
        Consumer<String> warn = message -> Platform.runLater(() -> status.refuse(message));
        settings = new Settings(folder.settings(), warn);
        recovery = new Recovery(folder.recovery(), warn);
        GroupLibrary library = new GroupLibrary(folder.groups());
        workspaces = new Workspaces(
                document -> {
                    LiveRender renders = new LiveRender(document, workers, cache, Platform::runLater);
                    return new Workspace(new Session(document, renders, library, this), settings, recovery);
                },
                () -> refreshers.forEach(Runnable::run));
        fileActions = new FileActions(workspaces, modals, dialogs, settings, status);
        openTabs = new OpenTabs(workspaces, fileActions, settings, status);
        reloading = new FileReloading(workspaces, modals, status);
        exportActions = new ExportActions(modals, dialogs, settings, status, fileActions::usualFolder);
        windowCommands = new WindowCommands(workspaces, fileActions, exportActions, settings, status);
    }

    /** With no graph named, the tabs of the last run return. */
    public void show(List<GraphSource> graphs) {
        Menus menus = new Menus(this::menuCommands, this::attemptFromMenu, WindowSystem.current());
        content.setTop(topBar(menus));
        content.setCenter(workspaces.view());
        content.setBottom(status.view());
        Scene scene = WindowPlacement.scene(new StackPane(content, modals.view()), settings);
        scene.getRoot().getStyleClass().add("window");
        settings.get(SettingKeys.THEME).apply(scene);
        scene.getStylesheets().add(EditorTheme.sheet(MainWindow.class, "window.css"));
        KeyRouter.install(scene, () -> modals.isOpen() ? List.of() : commands, this::attempt);
        ControlClick.install(scene, WindowSystem.current());
        acceptDrops(scene);
        refreshers.add(this::showTitleAndStatus);
        workspaces.view().getSelectionModel().selectedItemProperty().addListener(tab -> {
            commands = collectCommands();
            menus.disableEmpty(commands);
        });
        stage.setScene(scene);
        stage.setOnCloseRequest(event -> {
            event.consume();
            if (!modals.isOpen()) {
                quit();
            }
        });
        WindowPlacement.restore(stage, settings);
        graphs.forEach(
                graph -> graph.file().ifPresentOrElse(fileActions::open, () -> fileActions.openPreset(graph.name())));
        boolean showStart = graphs.isEmpty() && !openTabs.restore();
        workspaces.start(new StartGallery(fileActions, settings), fileActions::close);
        if (showStart) {
            workspaces.showStart();
        }
        openTabs.start();
        refreshers.add(openTabs::update);
        reloading.watch();
        stage.show();
        fileActions.offerRecovery(recovery);
    }

    /** The graph in the front tab. */
    public Optional<Session> session() {
        return workspaces.current().map(Workspace::session);
    }

    /** One of the front tab's panels. */
    public <T extends Panel> Optional<T> panel(Class<T> type) {
        return workspaces.current().stream()
                .flatMap(open -> open.panels().stream())
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public void tell(String message) {
        status.tell(message);
    }

    @Override
    public void refuse(String reason) {
        status.refuse(reason);
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, Path folder, List<String> extensions) {
        return dialogs.open(title, folder, extensions);
    }

    @Override
    public void open(Path graph) {
        fileActions.open(graph);
    }

    /** Closes without asking about unsaved graphs. */
    public void close() {
        exportActions.stop();
        WindowPlacement.remember(stage, settings);
        reloading.stop();
        openTabs.stop();
        workspaces.all().forEach(workspaces::remove);
        recovery.close();
        stage.hide();
        onExit.run();
    }

    /** Tells the user of an exception that nothing caught, on any thread. Graphs are immutable, so none is damaged. */
    void reportUncaught(Throwable fault) {
        String message;
        if (fault instanceof OutOfMemoryError) {
            cache.clear();
            Log.trace(fault);
            message = MemoryAdvice.advice("in the editor");
        } else if (fault instanceof GraphException || fault instanceof FileException) {
            message = String.valueOf(fault.getMessage());
        } else {
            message = "Your graph is unharmed, but " + Log.fault("an action", fault);
        }
        Platform.runLater(() -> refuse(message));
    }

    /** What the keys are matched against. It changes only when another tab comes to the front. */
    List<Command> commands() {
        return commands;
    }

    private List<Command> collectCommands() {
        return Stream.of(
                        windowCommands.file(this::quit),
                        List.of(windowCommands.undo(), windowCommands.redo()),
                        workspaces.current().map(Workspace::commands).orElse(List.of()),
                        windowCommands.view(stage),
                        windowCommands.help(
                                this::findCommand, this::showShortcuts, () -> modals.report("Patina", LICENCES)))
                .flatMap(List::stream)
                .toList();
    }

    /** An open dialog disables every item, since it cannot cover the menu bar of macOS. */
    private List<Command> menuCommands(Command.Menu menu) {
        return (menu == Command.Menu.FILE ? windowCommands.fileWithRecent(this::quit) : commands)
                .stream()
                        .filter(command -> command.menu() == menu)
                        .map(command -> modals.isOpen() ? command.when(() -> false) : command)
                        .toList();
    }

    private void findCommand() {
        List<Command> all = Stream.of(Command.Menu.values())
                .flatMap(menu -> menuCommands(menu).stream())
                .toList();
        CommandSearch.show(modals, all, this::attempt);
    }

    private void attemptFromMenu(Runnable action) {
        KeyRouter.finishTyping(stage.getScene());
        attempt(action);
    }

    private void attempt(Runnable action) {
        session().ifPresentOrElse(session -> session.attempt(action), action);
    }

    private HBox topBar(Menus menus) {
        Command undo = windowCommands.undo();
        Command redo = windowCommands.redo();
        Button undoButton = WindowControls.tool("Undo", Feather.CORNER_UP_LEFT, undo.action());
        Button redoButton = WindowControls.tool("Redo", Feather.CORNER_UP_RIGHT, redo.action());
        Button save = WindowControls.tool(
                "Save",
                Feather.SAVE,
                () -> workspaces
                        .current()
                        .ifPresent(open -> fileActions.save(open, () -> exportActions.afterSave(open))));
        Button export = WindowControls.button(
                "Export…",
                Feather.DOWNLOAD,
                () -> workspaces
                        .current()
                        .filter(open -> windowCommands.canExport())
                        .ifPresent(exportActions::ask));
        export.setFocusTraversable(false);
        export.getStyleClass().addAll(Styles.ACCENT, "window-export");
        refreshers.add(() -> {
            undoButton.setDisable(!undo.isEnabled());
            redoButton.setDisable(!redo.isEnabled());
            save.setDisable(session().isEmpty());
            export.setDisable(session().isEmpty());
        });
        HBox bar = new HBox(menus.view(), WindowControls.spacer(), undoButton, redoButton, save, export);
        bar.getStyleClass().add("top-bar");
        return bar;
    }

    private void showTitleAndStatus() {
        stage.setTitle(
                session().map(open -> Workspaces.title(open.document()) + " – ").orElse("") + "Patina");
        status.describe(session());
    }

    private void showShortcuts() {
        if (session().isEmpty()) {
            // Most keys belong to a graph's panels.
            fileActions.create();
        }
        modals.show("Shortcuts", ShortcutsPage.of(commands), new Answer("Close", () -> {}));
    }

    /** The canvas takes what is dropped on it; anywhere else, a file opens in a new tab. */
    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !modals.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().forEach(file -> fileActions.open(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    private void quit() {
        Runnable saveAndClose = () -> fileActions.askToSaveAll(workspaces.all(), this::close);
        if (exportActions.isRunning()) {
            modals.confirm("An export is running", "Quitting stops it.", new Answer("Quit", saveAndClose));

        } else {
            saveAndClose.run();
        }
    }
}
