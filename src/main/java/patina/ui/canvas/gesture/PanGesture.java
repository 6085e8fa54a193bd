package patina.ui.canvas.gesture;

import javafx.geometry.Point2D;
import patina.ui.canvas.draw.CanvasViewport;
import patina.ui.canvas.state.Gesture;

/** Pans the view so that the canvas follows the pointer. */
final class PanGesture implements Gesture {
    private final CanvasViewport view;

    private Point2D last;

    PanGesture(CanvasViewport view, Point2D start) {
        this.view = view;

        this.last = start;
    }

    @Override
    public void drag(Point2D to) {
        view.pan(to.getX() - last.getX(), to.getY() - last.getY());
        last = to;
    }

    @Override
    public boolean scrollsAtEdges() {
        return false;
    }
}
