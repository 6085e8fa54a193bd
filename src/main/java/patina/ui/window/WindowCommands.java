package patina.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Stage;
import patina.document.Document;
import patina.node.Names;
import patina.ui.command.Command;
import patina.ui.session.EditorTheme;
import patina.user.Settings;

/** The commands that belong to the window rather than to a panel. */
record WindowCommands(
        Workspaces workspaces,
        FileActions fileActions,
        ExportActions exportActions,
        Settings settings,
        StatusBar status) {
    List<Command> file(Runnable quit) {
        List<Command> all = new ArrayList<>(List.of(
                Command.of(Command.Menu.FILE, "open", "New", fileActions::create, "Shortcut+N"),
                Command.of(Command.Menu.FILE, "open", "New from a preset…", workspaces::showStart, "Shortcut+Shift+N"),
                Command.of(Command.Menu.FILE, "open", "Open…", fileActions::chooseAndOpen, "Shortcut+O")));
        for (Path file : settings.recentFiles()) {
            all.add(Command.of(Command.Menu.FILE, "Open recent/", file.toString(), () -> fileActions.open(file)));
        }
        all.addAll(List.of(
                onGraph(Command.Menu.FILE, "save", "Save", open -> fileActions.save(open, () -> {}), "Shortcut+S"),
                onGraph(
                        Command.Menu.FILE,
                        "save",
                        "Save as…",
                        open -> fileActions.saveAs(open, () -> {}),
                        "Shortcut+Shift+S"),
                onGraph(Command.Menu.FILE, "save", "Revert to saved…", fileActions::revert)
                        .when(() -> document().flatMap(Document::file).isPresent()),
                onGraph(Command.Menu.FILE, "export", "Export…", exportActions::ask, "Shortcut+Shift+E")
                        .when(this::canExport),
                onGraph(Command.Menu.FILE, "export", "Export again", exportActions::again, "Shortcut+E")
                        .when(this::canExport),
                onGraph(Command.Menu.FILE, "close", "Close", fileActions::close, "Shortcut+W"),
                Command.of(Command.Menu.FILE, "close", "Quit", quit, "Shortcut+Q")));
        return all;
    }

    Command undo() {
        return onGraph(
                        Command.Menu.EDIT,
                        "history",
                        "Undo",
                        open -> {
                            open.document().undoLabel().ifPresent(label -> status.tell("Undone: " + label));
                            open.document().undo();
                        },
                        "Shortcut+Z")
                .when(() -> document().flatMap(Document::undoLabel).isPresent());
    }

    Command redo() {
        return onGraph(
                        Command.Menu.EDIT,
                        "history",
                        "Redo",
                        open -> {
                            open.document().redoLabel().ifPresent(label -> status.tell("Redone: " + label));
                            open.document().redo();
                        },
                        "Shortcut+Shift+Z",
                        "Shortcut+Y")
                .when(() -> document().flatMap(Document::redoLabel).isPresent());
    }

    List<Command> view(Stage stage) {
        List<Command> all = new ArrayList<>(List.of(
                onGraph(Command.Menu.VIEW, "window", "Node library", this::toggleLibrary, "Shortcut+L")
                        .checkedWhen(() -> settings.get(SettingKeys.LIBRARY_SHOWN)),
                Command.of(
                                Command.Menu.VIEW,
                                "window",
                                "Full screen",
                                () -> stage.setFullScreen(!stage.isFullScreen()),
                                "F11")
                        .checkedWhen(stage::isFullScreen),
                Command.of(Command.Menu.VIEW, "tabs", "Next tab", () -> workspaces.step(1), "Ctrl+Tab"),
                Command.of(Command.Menu.VIEW, "tabs", "Previous tab", () -> workspaces.step(-1), "Ctrl+Shift+Tab")));
        for (EditorTheme theme : EditorTheme.values()) {
            Runnable choose = () -> {
                settings.set(SettingKeys.THEME, theme);
                theme.apply(stage.getScene());
            };
            all.add(Command.of(Command.Menu.VIEW, "theme", Names.label(Names.of(theme)) + " theme", choose)
                    .checkedWhen(() -> settings.get(SettingKeys.THEME) == theme));
        }
        return all;
    }

    boolean canExport() {
        return workspaces.current().isPresent() && !exportActions.isRunning();
    }

    private void toggleLibrary(Workspace workspace) {
        settings.set(SettingKeys.LIBRARY_SHOWN, !settings.get(SettingKeys.LIBRARY_SHOWN));
        workspace.arrange();
    }

    private Optional<Document> document() {
        return workspaces.current().map(Workspace::document);
    }

    private Command onGraph(
            Command.Menu menu, String section, String label, Consumer<Workspace> action, String... keys) {
        return Command.of(menu, section, label, () -> workspaces.current().ifPresent(action), keys)
                .when(() -> workspaces.current().isPresent());
    }
}
