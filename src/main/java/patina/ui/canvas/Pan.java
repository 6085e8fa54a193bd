package patina.ui.canvas;

import javafx.geometry.Point2D;

/** Slides the view. */
final class Pan implements Gesture {
    private final Viewport view;
    private final Runnable onClick;
    private Point2D last;

    Pan(Viewport view, Point2D start, Runnable onClick) {
        this.view = view;
        this.onClick = onClick;
        this.last = start;
    }

    @Override
    public void drag(Point2D to) {
        view.pan(to.getX() - last.getX(), to.getY() - last.getY());
        last = to;
    }

    @Override
    public void click(Point2D at) {
        onClick.run();
    }

    @Override
    public boolean scrollsAtEdges() {
        return false;
    }
}
