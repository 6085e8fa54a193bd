package patina.ui.canvas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.codec.ImageReader;
import patina.document.NodeChoice;
import patina.op.Declaration;
import patina.ops.Catalog;
import patina.texture.Point;
import patina.ui.command.Command;

/** The Add menu: the search, images, frames, and every node by its family. The common ones have keys. */
final class AddCommands {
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

    static Optional<String> keyOf(String type) {
        return Optional.ofNullable(KEYS.get(type));
    }

    static List<Command> of(Board board, Prompts prompts) {
        Command.Home menu = Command.Home.ADD;
        List<Command> commands = new ArrayList<>(List.of(
                Command.of(menu, "find", "Search…", () -> prompts.search(prompts.usualAnchor()), "Space"),
                Command.of(menu, "find", "Import image…", () -> importImage(board), "Shortcut+I"),
                Command.of(
                        menu,
                        "find",
                        "Frame",
                        () -> prompts.editFrame(board.editing.addFrame(board.pointer())),
                        "Shortcut+J")));
        Catalog.standard().all().stream()
                .sorted(Comparator.comparing(Declaration::category))
                .map(NodeChoice::of)
                .forEach(choice -> commands.add(Command.of(
                        menu,
                        ChoiceRow.familyName(choice.type().category()) + "/",
                        choice.label(),
                        () -> prompts.add(choice, prompts.usualAnchor(choice)),
                        keyOf(choice.type().type()).stream().toArray(String[]::new))));
        return commands;
    }

    private static void importImage(Board board) {
        Point at = board.pointer();
        board.session
                .host()
                .chooseFileToOpen("Import image", board.document.folder(), ImageReader.EXTENSIONS)
                .ifPresent(file -> FileDrop.addImages(board, List.of(file), at));
    }
}
