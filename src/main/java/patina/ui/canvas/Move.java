package patina.ui.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import patina.document.Selection;
import patina.graph.Diagram;
import patina.graph.Graph;
import patina.graph.Landing;
import patina.graph.Landings;
import patina.graph.Placing;
import patina.texture.Point;

/** Carries nodes and frames. One node or one stack snaps to another, or goes into a wire. */
final class Move implements Gesture {
    /** A node this near to the level of one that it is wired to takes that level. */
    private static final float MAGNET = 7;

    private final Board board;
    private final Graph start;
    private final Point from;
    private final Selection.Parts parts;
    private final Runnable onClick;
    private final List<Float> levels = new ArrayList<>();
    private Graph moved;
    private Optional<Landing> landing = Optional.empty();

    Move(Board board, Point from, Selection.Parts parts, Runnable onClick) {
        this.board = board;
        this.start = board.document.graph();
        this.moved = start;
        this.from = from;
        this.parts = parts;
        this.onClick = onClick;
        for (Diagram.Wire wire : board.diagram().wires()) {
            boolean carriesSource = parts.nodes().contains(wire.source().node());
            if (carriesSource != parts.nodes().contains(wire.socket().node())) {
                List<Point> points = wire.course().points();
                float fall = points.get(points.size() - 1).y() - points.get(0).y();
                levels.add(carriesSource ? fall : -fall);
            }
        }
    }

    @Override
    public void drag(Point2D to) {
        Point now = board.view.toCanvas(to);
        float fall = now.y() - from.y();
        float dy = levels.stream()
                .filter(level -> Math.abs(level - fall) <= MAGNET)
                .findFirst()
                .orElse(Placing.stepped(fall));
        moved = Placing.moved(start, parts.nodes(), parts.frames(), Placing.stepped(now.x() - from.x()), dy);
        Diagram carried = new Diagram(moved, parts.nodes());
        landing = parts.frames().isEmpty() ? Landings.find(carried) : Optional.empty();
        board.preview(landing.filter(found -> !(found instanceof Landing.OnWire))
                .map(snap -> new Diagram(snap.apply(moved), parts.nodes()))
                .orElse(carried));
    }

    @Override
    public void drop(Point2D at) {
        board.edit(
                landing.map(found -> found instanceof Landing.OnWire ? "Insert" : "Stack")
                        .orElse("Move"),
                graph -> landing.map(found -> found.apply(moved)).orElse(moved));
    }

    @Override
    public void click(Point2D at) {
        onClick.run();
    }

    @Override
    public void paint(Pen pen) {
        landing.ifPresent(found -> WirePainter.paintTarget(pen, board.diagram(), found));
    }
}
