package patina.ui.canvas.state;

import javafx.geometry.Point2D;
import patina.ui.canvas.draw.CanvasGraphics;

/** One use of the mouse, from pressing a button to releasing it. Points are in the panel's pixels. */
public interface Gesture {
    /** Called for each move, once the pointer is a few pixels away from where the button was pressed. */
    void drag(Point2D to);

    /** Called when the button is released after a drag. The gesture's preview has been removed by then. */
    default void drop(Point2D at) {}

    /** Called instead of {@link #drop} if there was no drag. */
    default void click(Point2D at) {}

    /** Draws over the nodes. */
    default void paint(CanvasGraphics graphics) {}

    /** Whether the view scrolls while the pointer is beyond its edge. */
    default boolean scrollsAtEdges() {
        return true;
    }

    /** Whether it may end on any node, so that none may be dimmed for the selection's sake. */
    default boolean aimsAtNodes() {
        return false;
    }
}
