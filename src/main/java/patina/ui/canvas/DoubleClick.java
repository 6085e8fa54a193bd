package patina.ui.canvas;

import javafx.geometry.Point2D;

/** The second press of a double click. If it turns into a drag, it is the same as any other press. */
record DoubleClick(Gesture single, Runnable action) implements Gesture {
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
    public void paint(Pen pen) {
        single.paint(pen);
    }
}
