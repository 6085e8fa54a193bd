package patina.ui.canvas;

import javafx.geometry.Point2D;
import patina.graph.Comment;
import patina.graph.Diagram;
import patina.graph.Frames;
import patina.graph.Graph;
import patina.graph.Placing;
import patina.graph.Rect;
import patina.texture.Point;

/** Pulls an edge or a corner of a frame. */
final class Resize implements Gesture {
    private final Board board;
    private final Hit.FrameEdge edge;
    private final Point from;
    private final Graph start;

    Resize(Board board, Hit.FrameEdge edge, Point from) {
        this.board = board;
        this.edge = edge;
        this.from = from;
        this.start = board.document.graph();
    }

    @Override
    public void drag(Point2D to) {
        board.preview(new Diagram(resized(to)));
    }

    @Override
    public void drop(Point2D at) {
        board.edit("Resize frame", graph -> resized(at));
    }

    private Graph resized(Point2D to) {
        Comment frame = start.body().comments().get(edge.index());
        Rect was = Frames.bounds(frame);
        Point now = board.view.toCanvas(to);
        float width = pulled(was.width(), edge.sideX(), now.x() - from.x());
        float height = pulled(was.height(), edge.sideY(), now.y() - from.y());
        Rect bounds = new Rect(
                edge.sideX() < 0 ? was.right() - width : was.x(),
                edge.sideY() < 0 ? was.bottom() - height : was.y(),
                width,
                height);
        return Frames.replaced(start, edge.index(), Frames.withBounds(frame, bounds));
    }

    private static float pulled(float length, int side, float distance) {
        return side == 0 ? length : Math.max(Frames.SMALLEST_SIDE, length + side * Placing.stepped(distance));
    }
}
