package patina.ui.canvas.command;

import java.util.List;
import patina.graph.edit.MoveEdits;
import patina.ui.canvas.draw.CanvasViewport;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;

/** The commands that the canvas adds to the View menu: zooming, dimming, the minimap and the arrow keys. */
public final class ViewCommands {
    private static final Command.Menu MENU = Command.Menu.VIEW;
    private static final double ZOOM_STEP = 1.3;
    private static final double PAN_STEP = 80;

    private ViewCommands() {}

    public static List<Command> of(CanvasState state) {
        CanvasViewport view = state.view;
        Runnable fitSelection = () -> state.selectedArea().ifPresentOrElse(view::fit, state::fitAll);
        Runnable lifeSize = () -> view.zoomBy(1 / view.zoom(), view.toScreen(state.pointer()));
        WireNavigation navigation = new WireNavigation(state);
        return List.of(
                of("Fit graph", state::fitAll, "Home"),
                of("Fit selection", fitSelection, "F"),
                of("Zoom graph in", () -> view.zoomBy(ZOOM_STEP), "Shortcut+Equals", "Shortcut+Plus", "Shortcut+Add"),
                of("Zoom graph out", () -> view.zoomBy(1 / ZOOM_STEP), "Shortcut+Minus", "Shortcut+Subtract"),
                of("Graph at life size", lifeSize, "Z"),
                of("Minimap", state.minimap::toggle, "Y").checkedWhen(state.minimap::isEnabled),
                of("Dim unrelated nodes", state::toggleDimming).checkedWhen(state::isDimming),
                follow(state, navigation, "Go to source", "Left", -1, 0),
                follow(state, navigation, "Go to reader", "Right", 1, 0),
                follow(state, navigation, "Go to node above", "Up", 0, -1),
                follow(state, navigation, "Go to node below", "Down", 0, 1),
                nudge(state, "Left", -1, 0),
                nudge(state, "Right", 1, 0),
                nudge(state, "Up", 0, -1),
                nudge(state, "Down", 0, 1));
    }

    private static Command of(String label, Runnable action, String... keys) {
        return Command.of(MENU, "canvas", label, action, keys);
    }

    /** Selects another node, or pans if none is selected. */
    private static Command follow(
            CanvasState state, WireNavigation navigation, String label, String key, int dx, int dy) {
        Runnable action = () -> {
            if (!navigation.go(dx, dy)) {
                state.view.pan(-dx * PAN_STEP, -dy * PAN_STEP);
            }
        };
        return Command.of(MENU, "Follow wires or pan/", label, action, key);
    }

    private static Command nudge(CanvasState state, String direction, int dx, int dy) {
        Runnable action = () -> state.editing.nudge((float) dx * MoveEdits.STEP, (float) dy * MoveEdits.STEP);
        return Command.of(MENU, "Nudge/", direction, action, "Alt+" + direction).when(state.selection::hasParts);
    }
}
