package patina.ui.canvas.gesture;

import javafx.geometry.Point2D;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.state.Gesture;

/** Runs an action if the press ends as a click, and leaves it to another gesture if it becomes a drag. */
record ClickOrDragGesture(Runnable onClick, Gesture onDrag) implements Gesture {
    @Override
    public void drag(Point2D to) {
        onDrag.drag(to);
    }

    @Override
    public void drop(Point2D at) {
        onDrag.drop(at);
    }

    @Override
    public void click(Point2D at) {
        onClick.run();
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        onDrag.paint(graphics);
    }

    @Override
    public boolean scrollsAtEdges() {
        return onDrag.scrollsAtEdges();
    }
}
