package patina.ui;

import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.PickResult;
import javafx.scene.input.ZoomEvent;

/** Two fingers on a trackpad, which no robot has. */
public final class Pinch {
    private Pinch() {}

    public static void on(Node target, Point2D screen, double factor) {
        Fx.run(() -> {
            Point2D at = target.localToScene(target.screenToLocal(screen));
            PickResult pick = new PickResult(target, at.getX(), at.getY());
            Event.fireEvent(
                    target,
                    new ZoomEvent(
                            ZoomEvent.ZOOM,
                            at.getX(),
                            at.getY(),
                            screen.getX(),
                            screen.getY(),
                            false,
                            false,
                            false,
                            false,
                            false,
                            false,
                            factor,
                            factor,
                            pick));
        });
    }
}
