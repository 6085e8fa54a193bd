package patina.ui.widget;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ScrollPane;

/** Scrolls to a control. */
public final class Scrolling {
    /** Room for a focus ring. */
    private static final double MARGIN = 6;

    private Scrolling() {}

    /** Scrolls up or down no further than it must. Of a control that is too tall, the top is shown. */
    public static void intoView(Node control) {
        for (Parent around = control.getParent(); around != null; around = around.getParent()) {
            if (around instanceof ScrollPane pane) {
                pane.applyCss();
                pane.layout();
                Bounds wanted = control.localToScene(control.getLayoutBounds());
                Bounds shown = pane.localToScene(pane.getLayoutBounds());
                double down = Math.min(
                        wanted.getMinY() - MARGIN - shown.getMinY(),
                        Math.max(0, wanted.getMaxY() + MARGIN - shown.getMaxY()));
                double travel = pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight();
                if (travel > 0) {
                    pane.setVvalue(Math.max(0, Math.min(1, pane.getVvalue() + down / travel)));
                }
            }
        }
    }
}
