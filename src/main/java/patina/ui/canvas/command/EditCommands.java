package patina.ui.canvas.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import patina.document.Selection;
import patina.document.SelectionEdits;
import patina.graph.Dependencies;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;

/** The commands that the canvas adds to the Edit menu: the clipboard, deleting and selecting. */
public final class EditCommands {
    private static final Command.Menu MENU = Command.Menu.EDIT;

    private final CanvasState state;
    private final CanvasPrompts prompts;
    private final SelectionEdits editing;
    private final Selection selection;

    public EditCommands(CanvasState state, CanvasPrompts prompts) {
        this.prompts = prompts;
        this.state = state;
        this.editing = state.editing;
        this.selection = state.selection;
    }

    /** The commands that act on the selection, which the context menu offers too. */
    public List<Command> forSelection() {
        Runnable reconnect = () -> editing.delete(true);
        return List.of(
                Command.of(MENU, "clipboard", "Cut", () -> toClipboard(editing.cut()), "Shortcut+X")
                        .when(selection::hasParts),
                Command.of(MENU, "clipboard", "Copy", () -> toClipboard(editing.copy()), "Shortcut+C")
                        .when(selection::hasParts),
                Command.of(MENU, "clipboard", "Duplicate", this::duplicate, "Shortcut+D")
                        .when(selection::hasParts),
                Command.of(MENU, "delete", "Delete", () -> editing.delete(false), "Delete", "Backspace")
                        .when(() -> selection.hasParts() || selection.wire().isPresent()),
                Command.of(MENU, "delete", "Delete and reconnect", reconnect, "Shift+Delete", "Shift+Backspace")
                        .when(() -> !selection.nodes().isEmpty()));
    }

    public List<Command> all() {
        List<Command> commands = new ArrayList<>(forSelection());
        commands.add(2, Command.of(MENU, "clipboard", "Paste", this::paste, "Shortcut+V"));
        commands.addAll(List.of(
                Command.of(MENU, "select", "Find node…", prompts::find, "Shortcut+F"),
                Command.of(MENU, "select", "Select all", selection::all, "Shortcut+A"),
                Command.of(MENU, "select", "Select none", () -> selection.setNodes(List.of()), "Shortcut+Shift+A"),
                extend("Select sources", Dependencies::upstream, "Shortcut+Left"),
                extend("Select consumers", Dependencies::downstream, "Shortcut+Right")));
        return commands;
    }

    private Command extend(String label, BiFunction<Dependencies, Set<String>, Set<String>> reach, String key) {
        Runnable action = () -> selection.setNodes(
                reach.apply(new Dependencies(state.document.graph().body()), selection.nodes()));
        return Command.of(MENU, "select", label, action, key)
                .when(() -> !selection.nodes().isEmpty());
    }

    private void duplicate() {
        editing.duplicate();
        state.revealSelection();
    }

    private void paste() {
        Clipboard clipboard = Clipboard.getSystemClipboard();
        if (clipboard.hasFiles()) {
            FileDrop.take(state, prompts, clipboard.getFiles(), state.pointer());
        } else if (clipboard.hasString()) {
            editing.paste(clipboard.getString(), state.pointer());
            state.revealSelection();
        } else {
            state.session.host().refuse("The clipboard holds no nodes.");
        }
    }

    private static void toClipboard(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
