package patina.ui.canvas.command;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.codec.ImageReader;
import patina.document.NodeChoice;
import patina.node.NodeType;
import patina.nodes.Catalog;
import patina.texture.Point;
import patina.ui.canvas.popup.CanvasPrompts;
import patina.ui.canvas.popup.NodeChoiceRow;
import patina.ui.canvas.popup.NodeShortcuts;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;
import patina.ui.session.ReferenceActions;

/** The commands of the Add menu: the node search, importing an image, adding a frame, and each node type by family. */
public final class AddCommands {

    private AddCommands() {}

    public static List<Command> of(CanvasState state, CanvasPrompts prompts) {
        Command.Menu menu = Command.Menu.ADD;
        Runnable addFrame = () -> prompts.editFrame(state.editing.addFrame(state.pointer()));
        List<Command> commands = new ArrayList<>(List.of(
                Command.of(menu, "find", "Search…", () -> prompts.search(prompts.defaultInsertion()), "Space"),
                Command.of(menu, "find", "Import image…", () -> importImage(state, prompts), "Shortcut+I"),
                Command.of(menu, "find", "Graph file as a node…", () -> addGraph(state, prompts)),
                Command.of(menu, "find", "Frame", addFrame, "Shortcut+J")));
        Catalog.standard().all().stream()
                .sorted(Comparator.comparing(NodeType::category))
                .map(NodeChoice::of)
                .forEach(choice -> commands.add(Command.of(
                        menu,
                        NodeChoiceRow.familyName(choice.type().category()) + "/",
                        choice.label(),
                        () -> prompts.add(choice),
                        NodeShortcuts.keyOf(choice).stream().toArray(String[]::new))));
        return commands;
    }

    private static void addGraph(CanvasState state, CanvasPrompts prompts) {
        Point at = state.pointer();
        new ReferenceActions(state.session).chooseFile().ifPresent(file -> prompts.addGraphs(List.of(file), at));
    }

    private static void importImage(CanvasState state, CanvasPrompts prompts) {
        Point at = state.pointer();
        state.session
                .host()
                .chooseFileToOpen("Import image", state.document.folder(), ImageReader.EXTENSIONS)
                .ifPresent(file -> FileDrop.addImages(state, prompts, List.of(file), at));
    }
}
