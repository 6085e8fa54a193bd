package patina.graph.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.Rect;
import patina.layout.NodeShape;
import patina.texture.Point;

/** Edits that move nodes and frames. */
public final class MoveEdits {
    /** Drags and nudges go in steps of this. */
    public static final int STEP = 8;

    private MoveEdits() {}

    /** {@code frames} are indices. They do not take their nodes along. */
    public static Graph moved(Graph graph, Collection<String> ids, Collection<Integer> frames, float dx, float dy) {
        List<Frame> all = new ArrayList<>(graph.body().frames());
        for (int index : frames) {
            Frame frame = all.get(index);
            all.set(index, frame.withBounds(frame.bounds().moved(dx, dy)));
        }
        List<Node> nodes = ids.stream()
                .map(graph::node)
                .map(node -> node.movedTo(node.place().plus(dx, dy)))
                .toList();
        return graph.withBody(graph.body().with(nodes).withFrames(all));
    }

    public static float stepped(float length) {
        return (float) Math.round(length / STEP) * STEP;
    }

    /** Moves some nodes down together, as little as it takes to cover no other. */
    public static Graph clearOfOthers(Graph graph, Collection<String> ids) {
        Map<String, NodeShape> others = NodeShape.allOf(graph);
        Optional<Rect> own = Rect.around(ids.stream().map(others::remove).map(NodeShape::bounds));
        if (own.isEmpty()) {
            return graph;
        }
        Rect place = own.get();
        for (Rect other : others.values().stream()
                .map(NodeShape::bounds)
                .sorted(Comparator.comparingDouble(Rect::y))
                .toList()) {
            if (other.overlaps(place.grown(2))) {
                place = place.moved(0, other.bottom() + NodeShape.GAP_Y - place.y());
            }
        }
        return moved(graph, ids, List.of(), 0, place.y() - own.get().y());
    }

    /** Sets a node in a free place just left of the input that it feeds. */
    public static Graph before(Graph graph, String id, InputPort input) {
        NodeShape consumer = NodeShape.of(graph, input.node());
        NodeShape shape = NodeShape.of(graph, id);
        Point port = consumer.input(input.port());
        float dx = port.x() - NodeShape.GAP_X - shape.output(0).x();
        return clearOfOthers(
                moved(
                        graph,
                        List.of(id),
                        List.of(),
                        dx,
                        port.y() - shape.output(0).y()),
                List.of(id));
    }
}
