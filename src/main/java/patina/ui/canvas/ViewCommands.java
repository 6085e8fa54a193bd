package patina.ui.canvas;

import java.util.List;
import patina.graph.Placing;
import patina.ui.command.Command;

/** The canvas's part of the View menu. */
final class ViewCommands {
    private static final Command.Home MENU = Command.Home.VIEW;
    private static final double ZOOM_STEP = 1.3;
    private static final double PAN_STEP = 80;

    private ViewCommands() {}

    static List<Command> of(Board board) {
        Viewport view = board.view;
        return List.of(
                Command.of(MENU, "canvas", "Fit graph", board::fitAll, "Home"),
                Command.of(
                        MENU,
                        "canvas",
                        "Fit selection",
                        () -> board.selectedArea().ifPresentOrElse(view::fit, board::fitAll),
                        "F"),
                Command.of(
                        MENU,
                        "canvas",
                        "Zoom graph in",
                        () -> view.zoomBy(ZOOM_STEP),
                        "Shortcut+Equals",
                        "Shortcut+Plus",
                        "Shortcut+Add"),
                Command.of(
                        MENU,
                        "canvas",
                        "Zoom graph out",
                        () -> view.zoomBy(1 / ZOOM_STEP),
                        "Shortcut+Minus",
                        "Shortcut+Subtract"),
                Command.of(
                        MENU,
                        "canvas",
                        "Graph at life size",
                        () -> view.zoomBy(1 / view.zoom(), view.toScreen(board.pointer())),
                        "Z"),
                Command.of(MENU, "canvas", "Minimap", board.minimap::toggle, "Y")
                        .checkedWhen(board.minimap::isWanted),
                arrow(board, "Left", -1, 0),
                arrow(board, "Right", 1, 0),
                arrow(board, "Up", 0, -1),
                arrow(board, "Down", 0, 1));
    }

    /** Moves the selection, or the view if nothing is selected. */
    private static Command arrow(Board board, String direction, int dx, int dy) {
        Runnable action = () -> {
            if (board.selection.hasParts()) {
                board.editing.nudge((float) dx * Placing.STEP, (float) dy * Placing.STEP);
            } else {
                board.view.pan(-dx * PAN_STEP, -dy * PAN_STEP);
            }
        };
        return Command.of(MENU, "Nudge or pan/", direction, action, direction);
    }
}
