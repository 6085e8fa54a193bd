package patina.ui.canvas.gesture;

import javafx.geometry.Point2D;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.Gesture;

/** The second press of a double click. If it turns into a drag, it is the same as any other press. */
record DoubleClickGesture(Gesture single, Runnable action) implements Gesture {
    @Override
    public void drag(Point2D to) {
        single.drag(to);
    }

    @Override
    public void drop(Point2D at) {
        single.drop(at);
    }

    @Override
    public void click(Point2D at) {
        action.run();
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        single.paint(graphics);
    }
}
