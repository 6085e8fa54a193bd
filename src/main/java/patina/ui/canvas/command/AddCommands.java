package patina.ui.canvas.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.codec.ImageReader;
import patina.document.NodeChoice;
import patina.node.NodeType;
import patina.nodes.Catalog;
import patina.texture.Point;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.popup.NodeChoiceRow;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;

/** The Add menu: the search, images, frames, and every node by its family. The common ones have keys. */
public final class AddCommands {
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("noise", "N"),
            Map.entry("cells", "C"),
            Map.entry("flat", "U"),
            Map.entry("gradient", "G"),
            Map.entry("shape", "S"),
            Map.entry("bricks", "K"),
            Map.entry("gaussian-blur", "B"),
            Map.entry("bokeh-blur", "Shift+B"),
            Map.entry("levels", "L"),
            Map.entry("curve", "V"),
            Map.entry("gradient-map", "R"),
            Map.entry("hscb", "H"),
            Map.entry("invert", "I"),
            Map.entry("blend", "M"),
            Map.entry("transform", "T"),
            Map.entry("warp", "W"),
            Map.entry("normal", "Shift+N"),
            Map.entry("output", "O"));

    private AddCommands() {}

    public static Optional<String> keyOf(String type) {
        return Optional.ofNullable(KEYS.get(type));
    }

    public static List<Command> of(CanvasState state, CanvasPrompts prompts) {
        Command.Menu menu = Command.Menu.ADD;
        List<Command> commands = new ArrayList<>(List.of(
                Command.of(menu, "find", "Search…", () -> prompts.search(prompts.defaultInsertion()), "Space"),
                Command.of(menu, "find", "Import image…", () -> importImage(state), "Shortcut+I"),
                Command.of(
                        menu,
                        "find",
                        "Frame",
                        () -> prompts.editFrame(state.editing.addFrame(state.pointer())),
                        "Shortcut+J")));
        Catalog.standard().all().stream()
                .sorted(Comparator.comparing(NodeType::category))
                .map(NodeChoice::of)
                .forEach(choice -> commands.add(Command.of(
                        menu,
                        NodeChoiceRow.familyName(choice.type().category()) + "/",
                        choice.label(),
                        () -> prompts.add(choice, prompts.defaultInsertion(choice)),
                        keyOf(choice.type().type()).stream().toArray(String[]::new))));
        return commands;
    }

    private static void importImage(CanvasState state) {
        Point at = state.pointer();
        state.session
                .host()
                .chooseFileToOpen("Import image", state.document.folder(), ImageReader.EXTENSIONS)
                .ifPresent(file -> FileDrop.addImages(state, List.of(file), at));
    }
}
