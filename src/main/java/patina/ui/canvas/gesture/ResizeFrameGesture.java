package patina.ui.canvas.gesture;

import java.util.Set;
import javafx.geometry.Point2D;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Rect;
import patina.graph.edit.MoveEdits;
import patina.layout.FrameGeometry;
import patina.texture.Point;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;
import patina.ui.canvas.state.Hit;

/** Resizes a frame by dragging an edge or a corner. */
final class ResizeFrameGesture implements Gesture {
    private final CanvasState state;
    private final Hit.FrameEdge edge;
    private final Point from;
    private final Graph start;

    ResizeFrameGesture(CanvasState state, Hit.FrameEdge edge, Point from) {
        this.state = state;
        this.edge = edge;
        this.from = from;
        this.start = state.document.graph();
    }

    @Override
    public void drag(Point2D to) {
        state.preview(state.diagram().during(resized(to), Set.of()));
    }

    @Override
    public void drop(Point2D at) {
        state.edit("Resize frame", graph -> resized(at));
    }

    private Graph resized(Point2D to) {
        Frame frame = start.body().frames().get(edge.index());
        Rect was = frame.bounds();
        Point now = state.view.toCanvas(to);
        float width = pulled(was.width(), edge.sideX(), now.x() - from.x());
        float height = pulled(was.height(), edge.sideY(), now.y() - from.y());
        Rect bounds = new Rect(
                edge.sideX() < 0 ? was.right() - width : was.x(),
                edge.sideY() < 0 ? was.bottom() - height : was.y(),
                width,
                height);
        return FrameGeometry.replaced(start, edge.index(), frame.withBounds(bounds));
    }

    private static float pulled(float length, int side, float distance) {
        return side == 0 ? length : Math.max(FrameGeometry.SMALLEST_SIDE, length + side * MoveEdits.stepped(distance));
    }
}
