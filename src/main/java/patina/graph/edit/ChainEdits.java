package patina.graph.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.layout.NodeShape;
import patina.layout.Stacks;
import patina.nodes.graph.RerouteNode;
import patina.texture.Point;

/** Puts nodes into chains: wires them, places them and makes room. {@code row} is one node, or a stack. */
public final class ChainEdits {
    private ChainEdits() {}

    /**
     * Sets the row after an output, to feed the given sockets in its stead. With none it starts a branch.
     *
     * @param stacked whether it touches the source
     */
    public static Graph after(
            Graph graph, List<String> row, OutputPort source, List<InputPort> sockets, boolean stacked) {
        NodeShape from = WireEdits.shape(graph, source.node());
        NodeShape head = WireEdits.shape(graph, row.get(0));
        Point place = stacked ? from.slotFor(head) : from.placeFor(head);
        Graph moved = MoveEdits.moved(
                graph,
                row,
                List.of(),
                place.x() - head.bounds().x(),
                place.y() - head.bounds().y());
        Graph wired = splice(moved, row, source, sockets);
        return sockets.isEmpty() && !stacked
                ? MoveEdits.clearOfOthers(wired, row)
                : new PushAside(wired, Stacks.of(graph), row)
                        .made(place.x() - from.bounds().right());
    }

    /** Puts the row into the wire that ends at a socket. It stays where it is, unless that is on top of the source. */
    public static Graph into(Graph graph, List<String> row, InputPort input) {
        OutputPort source = input.source(graph).orElseThrow();
        Rect head = WireEdits.shape(graph, row.get(0)).bounds();
        if (head.overlaps(WireEdits.shape(graph, source.node()).bounds())) {
            return after(graph, row, source, List.of(input), false);
        }
        Graph wired = splice(graph, row, source, List.of(input));
        boolean backwards = graph.node(input.node()).place().x()
                < graph.node(source.node()).place().x();
        return backwards || graph.node(row.get(0)).is(RerouteNode.TYPE)
                ? wired
                : new PushAside(wired, Stacks.of(graph), row).made(NodeShape.GAP_X);
    }

    /** Deletes nodes and reconnects. A stack closes up over those that it loses. */
    public static Graph dissolve(Graph graph, Set<String> ids) {
        Stacks stacks = Stacks.of(graph);
        Graph result = WireEdits.dissolve(graph, ids);
        String last = null;
        for (String id : stacks.whole(ids)) {
            last = stacks.before(id).isEmpty() ? null : last;
            if (!ids.contains(id)) {
                if (last != null) {
                    Point slot = WireEdits.shape(result, last).slotFor(WireEdits.shape(result, id));
                    result = result.update(id, node -> node.movedTo(slot));
                }
                last = id;
            }
        }
        return result;
    }

    /** Opens a gap for a wire before each of these nodes that is stacked on another. */
    public static Graph unstack(Graph graph, Collection<String> ids) {
        Graph result = graph;
        for (String id : ids) {
            Stacks stacks = Stacks.of(result);
            Optional<String> before = stacks.before(id);
            if (before.isPresent()) {
                List<String> rest = stacks.from(id);
                float dx = WireEdits.shape(result, before.get()).bounds().right()
                        + NodeShape.GAP_X
                        - result.node(id).place().x();
                result = new PushAside(MoveEdits.moved(result, rest, List.of(), dx, 0), stacks, rest)
                        .made(NodeShape.GAP_X);
            }
        }
        return result;
    }

    private static Graph splice(Graph graph, List<String> row, OutputPort source, List<InputPort> sockets) {
        return WireEdits.splice(graph, source, row.get(0), row.get(row.size() - 1), sockets);
    }
}
