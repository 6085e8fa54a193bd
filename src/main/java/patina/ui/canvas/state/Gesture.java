package patina.ui.canvas.state;

import javafx.geometry.Point2D;
import patina.ui.canvas.draw.CanvasGraphics;

/** One use of the mouse, from a press to its release. Points are in the panel's pixels. */
public interface Gesture {
    /** Not called until the pointer has really left the place of the press. */
    void drag(Point2D to);

    /** After a drag. The board has stopped showing the gesture. */
    default void drop(Point2D at) {}

    /** In place of {@link #drop}, if there was no drag. */
    default void click(Point2D at) {}

    /** Draws over the nodes. */
    default void paint(CanvasGraphics graphics) {}

    /** Whether the view scrolls while the pointer is beyond its edge. */
    default boolean scrollsAtEdges() {
        return true;
    }
}
