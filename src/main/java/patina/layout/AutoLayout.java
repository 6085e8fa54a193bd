package patina.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Dependencies;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.Rect;
import patina.texture.Point;

/** Arranges nodes automatically: for Tidy up, and for files whose nodes have no positions. */
public final class AutoLayout {
    private static final int FEWEST_ROWS = 6;

    private AutoLayout() {}

    /** Lays out the nodes that have no place, in groups too, below whatever has one. */
    public static Graph placeMissing(Graph graph) {
        return graph.mapNetworks(
                network -> placeMissingInBody(graph.withBody(network)).body());
    }

    /** Lays out the whole body anew. Stacks stay whole, and every node stays in the smallest frame that it is in. */
    public static Graph tidy(Graph graph) {
        Map<String, NodeShape> unclaimed = NodeShape.allOf(graph);
        List<Frame> frames = graph.body().frames();
        if (frames.isEmpty()) {
            return tidy(graph, unclaimed.keySet());
        }
        List<List<String>> members = new ArrayList<>(Collections.nCopies(frames.size(), List.of()));
        Stacks stacks = new Stacks(graph, unclaimed);
        IntStream.range(0, frames.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> (long) frames.get(i).width() * frames.get(i).height()))
                .forEach(i -> {
                    members.set(i, List.copyOf(stacks.whole(FrameGeometry.nodesIn(frames.get(i), unclaimed))));
                    members.get(i).forEach(unclaimed::remove);
                });
        return new FramedLayout(graph, members).arranged();
    }

    /** Lays out some nodes among themselves, from the top left corner of where they are. */
    public static Graph tidy(Graph graph, Collection<String> ids) {
        Map<String, NodeShape> shapes = NodeShape.allOf(graph);
        shapes.keySet().retainAll(new Stacks(graph, shapes).whole(ids));
        return Rect.around(shapes.values().stream().map(NodeShape::bounds))
                .map(bounds -> untangled(arranged(graph, shapes, bounds.corner()), List.copyOf(shapes.keySet())))
                .orElse(graph);
    }

    /** The bounds of all frames, and of all nodes that have a position. */
    public static Optional<Rect> extent(Graph graph) {
        AvailableTypes types = AvailableTypes.of(graph);
        return Rect.around(Stream.concat(
                graph.nodes().stream()
                        .filter(node -> node.at().isPresent())
                        .map(node -> NodeShape.of(node, types).bounds()),
                graph.body().frames().stream().map(Frame::bounds)));
    }

    static Graph placed(Graph graph, Map<String, Rect> places, Point origin) {
        List<Node> moved = new ArrayList<>();
        places.forEach((id, bounds) -> moved.add(graph.node(id).movedTo(origin.plus(bounds.x(), bounds.y()))));
        return graph.with(moved);
    }

    private static Graph placeMissingInBody(Graph graph) {
        if (graph.nodes().stream().allMatch(node -> node.at().isPresent())) {
            return graph;
        }
        Map<String, NodeShape> missing = NodeShape.allOf(graph);
        missing.keySet().removeIf(id -> graph.node(id).at().isPresent());
        Point below = extent(graph)
                .map(taken -> new Point(taken.x(), taken.bottom() + 2 * NodeShape.GAP_Y))
                .orElse(Point.ORIGIN);
        return arranged(graph, missing, below);
    }

    private static Graph untangled(Graph graph, List<String> ids) {
        Map<String, NodeShape> shapes = NodeShape.allOf(graph);
        Rect space = NodeShape.around(ids, shapes).orElseThrow();
        return CrossingReduction.improved(graph, List.of(new CrossingReduction.Area(ids, space)));
    }

    private static Graph arranged(Graph graph, Map<String, NodeShape> shapes, Point origin) {
        int rows = Math.max(FEWEST_ROWS, (int) Math.sqrt(shapes.size()));
        return placed(graph, ColumnLayout.arrange(graph, shapes, new Dependencies(graph.body()), rows), origin);
    }
}
