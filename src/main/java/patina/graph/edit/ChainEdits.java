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

/**
 * Inserts nodes into chains and takes them out: wires them, places them and moves others out of the way. A
 * {@code stack} is the ids of nodes that touch, from left to right; it may be a single node.
 */
public final class ChainEdits {
    private ChainEdits() {}

    /**
     * Sets the stack after an output, and feeds the given inputs from it instead. With none it starts a branch.
     *
     * @param stacked whether it touches the source
     */
    public static Graph after(
            Graph graph, List<String> stack, OutputPort source, List<InputPort> inputs, boolean stacked) {
        NodeShape from = NodeShape.of(graph, source.node());
        NodeShape head = NodeShape.of(graph, stack.get(0));
        Point place = stacked ? from.slotFor(head) : from.placeFor(head);
        Graph moved = MoveEdits.moved(
                graph,
                stack,
                List.of(),
                place.x() - head.bounds().x(),
                place.y() - head.bounds().y());
        Graph wired = splice(moved, stack, source, inputs);
        return inputs.isEmpty() && !stacked
                ? MoveEdits.clearOfOthers(wired, stack)
                : new PushAside(wired, Stacks.of(graph), stack)
                        .apply(place.x() - from.bounds().right());
    }

    /** Puts the stack into the wire that ends at an input. It moves only if it covers the source. */
    public static Graph into(Graph graph, List<String> stack, InputPort input) {
        OutputPort source = input.source(graph).orElseThrow();
        Rect head = NodeShape.of(graph, stack.get(0)).bounds();
        if (head.overlaps(NodeShape.of(graph, source.node()).bounds())) {
            return after(graph, stack, source, List.of(input), false);
        }
        Graph wired = splice(graph, stack, source, List.of(input));
        boolean backwards = graph.node(input.node()).place().x()
                < graph.node(source.node()).place().x();
        return backwards || graph.node(stack.get(0)).is(RerouteNode.TYPE)
                ? wired
                : new PushAside(wired, Stacks.of(graph), stack).apply(NodeShape.GAP_X);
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
                    Point slot = NodeShape.of(result, last).slotFor(NodeShape.of(result, id));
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
                float dx = NodeShape.of(result, before.get()).bounds().right()
                        + NodeShape.GAP_X
                        - result.node(id).place().x();
                result = new PushAside(MoveEdits.moved(result, rest, List.of(), dx, 0), stacks, rest)
                        .apply(NodeShape.GAP_X);
            }
        }
        return result;
    }

    private static Graph splice(Graph graph, List<String> stack, OutputPort source, List<InputPort> inputs) {
        return WireEdits.splice(graph, source, stack.get(0), stack.get(stack.size() - 1), inputs);
    }
}
