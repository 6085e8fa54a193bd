package patina.ui.window;

import static patina.ui.command.Command.Menu.EDIT;
import static patina.ui.command.Command.Menu.FILE;
import static patina.ui.command.Command.Menu.HELP;
import static patina.ui.command.Command.Menu.VIEW;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
        return List.of(
                Command.of(FILE, "open", "New", fileActions::create, "Shortcut+N"),
                Command.of(FILE, "open", "New material", fileActions::createMaterial),
                Command.of(FILE, "open", "New from a preset…", workspaces::showStart, "Shortcut+Shift+N"),
                Command.of(FILE, "open", "Open…", fileActions::chooseAndOpen, "Shortcut+O"),
                onGraph(
                        FILE,
                        "save",
                        "Save",
                        open -> fileActions.save(open, () -> exportActions.afterSave(open)),
                        "Shortcut+S"),
                onGraph(
                        FILE,
                        "save",
                        "Save as…",
                        open -> fileActions.saveAs(open, () -> exportActions.afterSave(open)),
                        "Shortcut+Shift+S"),
                onGraph(FILE, "save", "Revert to saved…", fileActions::revert)
                        .when(() ->
                                workspaces.document().flatMap(Document::file).isPresent()),
                onGraph(FILE, "export", "Export…", exportActions::ask, "Shortcut+Shift+E")
                        .when(this::canExport),
                onGraph(FILE, "export", "Export again", exportActions::again, "Shortcut+E")
                        .when(this::canExport),
                onGraph(FILE, "close", "Close", fileActions::close, "Shortcut+W"),
                Command.of(FILE, "close", "Quit", quit, "Shortcut+Q"));
    }

    /** Looks on disk for each recent file, so it is only for the moment when the File menu opens. */
    List<Command> fileWithRecent(Runnable quit) {
        List<Command> all = new ArrayList<>(file(quit));
        int afterOpen = all.stream().map(Command::section).toList().lastIndexOf("open") + 1;
        all.addAll(
                afterOpen, settings.recentFiles().stream().map(this::openRecent).toList());
        return all;
    }

    Command undo() {
        return history("Undo", "Undone: ", Document::undoLabel, Document::undo, "Shortcut+Z");
    }

    Command redo() {
        return history("Redo", "Redone: ", Document::redoLabel, Document::redo, "Shortcut+Shift+Z", "Shortcut+Y");
    }

    List<Command> view(Stage stage) {
        List<Command> all = new ArrayList<>(List.of(
                onGraph(VIEW, "window", "Node library", this::toggleLibrary, "Shortcut+L")
                        .checkedWhen(() -> settings.get(SettingKeys.LIBRARY_SHOWN)),
                Command.of(VIEW, "window", "Full screen", () -> stage.setFullScreen(!stage.isFullScreen()), "F11")
                        .checkedWhen(stage::isFullScreen),
                Command.of(VIEW, "tabs", "Next tab", () -> workspaces.step(1), "Ctrl+Tab"),
                Command.of(VIEW, "tabs", "Previous tab", () -> workspaces.step(-1), "Ctrl+Shift+Tab")));
        for (EditorTheme theme : EditorTheme.values()) {
            Runnable choose = () -> {
                settings.set(SettingKeys.THEME, theme);
                theme.apply(stage.getScene());
            };
            all.add(Command.of(VIEW, "theme", Names.label(theme) + " theme", choose)
                    .checkedWhen(() -> settings.get(SettingKeys.THEME) == theme));
        }
        return all;
    }

    List<Command> help(Runnable search, Runnable shortcuts, Runnable about) {
        return List.of(
                Command.of(HELP, "help", "Find a command…", search, "Shortcut+K"),
                Command.of(HELP, "help", "Shortcuts", shortcuts, "F1"),
                Command.of(HELP, "help", "About Patina", about));
    }

    boolean canExport() {
        return workspaces.current().isPresent() && !exportActions.isRunning();
    }

    private Command openRecent(Path file) {
        return Command.of(FILE, "Open recent/", file.toString(), () -> fileActions.open(file));
    }

    /** Undo or redo, which names in the status bar the edit that it has acted on. */
    private Command history(
            String label,
            String done,
            Function<Document, Optional<String>> edit,
            Consumer<Document> step,
            String... keys) {
        Consumer<Workspace> action = open -> {
            edit.apply(open.document()).ifPresent(name -> status.tell(done + name));
            step.accept(open.document());
        };
        return onGraph(EDIT, "history", label, action, keys)
                .when(() -> workspaces.document().flatMap(edit).isPresent());
    }

    private void toggleLibrary(Workspace workspace) {
        settings.set(SettingKeys.LIBRARY_SHOWN, !settings.get(SettingKeys.LIBRARY_SHOWN));
        workspace.arrange();
    }

    private Command onGraph(
            Command.Menu menu, String section, String label, Consumer<Workspace> action, String... keys) {
        return Command.of(menu, section, label, () -> workspaces.current().ifPresent(action), keys)
                .when(() -> workspaces.current().isPresent());
    }
}
