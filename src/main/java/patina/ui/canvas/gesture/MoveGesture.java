package patina.ui.canvas.gesture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import patina.document.MaterialWiring;
import patina.document.Selection;
import patina.graph.Graph;
import patina.graph.edit.DropTargets;
import patina.graph.edit.MoveEdits;
import patina.graph.edit.NodeDrop;
import patina.layout.Diagram;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.painter.WirePainter;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;

/** Drags nodes and frames. A single node or stack can be dropped onto another node to stack it, or into a wire. */
final class MoveGesture implements Gesture {
    /** A node snaps to the height that makes one of its wires level, from this many canvas units away. */
    private static final float SNAP_DISTANCE = 7;

    private final CanvasState state;
    private final Graph start;
    private final Point from;
    private final Selection.Parts parts;

    private final List<Float> levels = new ArrayList<>();
    private Graph moved;
    private Optional<NodeDrop> drop = Optional.empty();

    MoveGesture(CanvasState state, Point from, Selection.Parts parts) {
        this.state = state;
        this.start = state.document.graph();
        this.moved = start;
        this.from = from;
        this.parts = parts;

        for (Diagram.Wire wire : state.diagram().wires()) {
            boolean movesSource = parts.nodes().contains(wire.source().node());
            if (movesSource != parts.nodes().contains(wire.input().node())) {
                List<Point> points = wire.path().points();
                float fall = points.get(points.size() - 1).y() - points.get(0).y();
                levels.add(movesSource ? fall : -fall);
            }
        }
    }

    @Override
    public void drag(Point2D to) {
        Point now = state.view.toCanvas(to);
        float fall = now.y() - from.y();
        float dy = levels.stream()
                .filter(level -> Math.abs(level - fall) <= SNAP_DISTANCE)
                .findFirst()
                .orElse(MoveEdits.stepped(fall));
        moved = MoveEdits.moved(start, parts.nodes(), parts.frames(), MoveEdits.stepped(now.x() - from.x()), dy);
        if (parts.frames().isEmpty()) {
            drop = previewDrop(state, moved, parts.nodes());
        } else {
            state.preview(state.diagram().during(moved, parts.nodes()));
        }
    }

    /** Shows the dragged nodes, snapped to a stack if one is near, and returns what letting go there would do. */
    static Optional<NodeDrop> previewDrop(CanvasState state, Graph graph, Set<String> nodes) {
        Diagram unsnapped = state.diagram().during(graph, nodes);
        Optional<NodeDrop> drop = DropTargets.find(unsnapped);
        state.preview(drop.filter(found -> !(found instanceof NodeDrop.OnWire))
                .map(snap -> unsnapped.during(snap.apply(graph), nodes))
                .orElse(unsnapped));
        return drop;
    }

    @Override
    public void drop(Point2D at) {
        state.edit(
                drop.map(found -> found instanceof NodeDrop.OnWire ? "Insert" : "Stack")
                        .orElse("Move"),
                graph -> drop.map(this::joined).orElse(moved));
    }

    /** Where a material would meet a picture, the node that makes it fit goes in between. */
    private Graph joined(NodeDrop target) {
        Graph result = target.apply(moved);
        for (String id : parts.nodes()) {
            result = MaterialWiring.fitAround(result, id);
        }
        return result;
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        drop.ifPresent(found -> WirePainter.paintTarget(graphics, state.diagram(), found));
    }
}
