package patina.ui.canvas.command;

import java.util.List;
import patina.graph.edit.MoveEdits;
import patina.ui.canvas.draw.CanvasViewport;
import patina.ui.canvas.state.CanvasState;
import patina.ui.command.Command;

/** The commands that the canvas adds to the View menu: zooming, panning and the minimap. */
public final class ViewCommands {
    private static final Command.Menu MENU = Command.Menu.VIEW;
    private static final double ZOOM_STEP = 1.3;
    private static final double PAN_STEP = 80;

    private ViewCommands() {}

    public static List<Command> of(CanvasState state) {
        CanvasViewport view = state.view;
        Runnable fitSelection = () -> state.selectedArea().ifPresentOrElse(view::fit, state::fitAll);
        Runnable lifeSize = () -> view.zoomBy(1 / view.zoom(), view.toScreen(state.pointer()));
        return List.of(
                of("Fit graph", state::fitAll, "Home"),
                of("Fit selection", fitSelection, "F"),
                of("Zoom graph in", () -> view.zoomBy(ZOOM_STEP), "Shortcut+Equals", "Shortcut+Plus", "Shortcut+Add"),
                of("Zoom graph out", () -> view.zoomBy(1 / ZOOM_STEP), "Shortcut+Minus", "Shortcut+Subtract"),
                of("Graph at life size", lifeSize, "Z"),
                of("Minimap", state.minimap::toggle, "Y").checkedWhen(state.minimap::isEnabled),
                arrow(state, "Left", -1, 0),
                arrow(state, "Right", 1, 0),
                arrow(state, "Up", 0, -1),
                arrow(state, "Down", 0, 1));
    }

    private static Command of(String label, Runnable action, String... keys) {
        return Command.of(MENU, "canvas", label, action, keys);
    }

    /** Moves the selection, or the view if nothing is selected. */
    private static Command arrow(CanvasState state, String direction, int dx, int dy) {
        Runnable action = () -> {
            if (state.selection.hasParts()) {
                state.editing.nudge((float) dx * MoveEdits.STEP, (float) dy * MoveEdits.STEP);
            } else {
                state.view.pan(-dx * PAN_STEP, -dy * PAN_STEP);
            }
        };
        return Command.of(MENU, "Nudge or pan/", direction, action, direction);
    }
}
