package patina.graph.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.Rect;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.texture.Point;

/** Finds the node or wire that dragged nodes would join if they were dropped now. It never offers a cycle. */
public final class DropTargets {
    /** Less than half the usual gap, so that moving a node about in a tidy graph does not snap it. */
    private static final float REACH_ACROSS = 22;

    private static final float REACH_DOWN = 40;

    private final Diagram diagram;
    private final Graph graph;
    private final List<String> stack;
    private final NodeShape head;
    private final NodeShape tail;
    private final Dependencies dependencies;
    private final Set<String> upstream;
    private final Set<String> downstream;

    private DropTargets(Diagram diagram, List<String> stack) {
        this.diagram = diagram;
        this.graph = diagram.graph();
        this.stack = stack;
        this.head = diagram.shape(stack.get(0));
        this.tail = diagram.shape(stack.get(stack.size() - 1));
        this.dependencies = new Dependencies(graph.body());
        this.upstream = dependencies.upstream(stack);
        this.downstream = dependencies.downstream(stack);
    }

    /** Only a single node or a single stack can be dropped onto something. */
    public static Optional<NodeDrop> find(Diagram diagram) {
        Set<String> lifted = diagram.dragged();
        return lifted.stream()
                .filter(id ->
                        diagram.stacks().before(id).filter(lifted::contains).isEmpty())
                .findFirst()
                .map(first -> diagram.stacks().from(first).stream()
                        .takeWhile(lifted::contains)
                        .toList())
                .filter(stack -> stack.size() == lifted.size())
                .map(stack -> new DropTargets(diagram, stack))
                .flatMap(targets -> targets.after().or(targets::before).or(targets::onWire));
    }

    private Optional<NodeDrop> after() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !head.inputs().isEmpty() && !downstream.contains(id))
                .filter(id -> touches(diagram.shape(id), head))
                .filter(id -> diagram.stacks()
                        .after(id)
                        .filter(next -> !stack.contains(next) && upstream.contains(next))
                        .isEmpty())
                .findFirst()
                .map(id -> new NodeDrop.After(
                        stack,
                        id,
                        diagram.stacks().after(id).filter(next -> !stack.contains(next)).stream()
                                .flatMap(next -> WireEdits.firstInput(graph, next).stream())
                                .toList()));
    }

    private Optional<NodeDrop> before() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !upstream.contains(id) && touches(tail, diagram.shape(id)))
                .filter(id -> diagram.stacks().before(id).stream().allMatch(stack::contains))
                .flatMap(id -> WireEdits.firstInput(graph, id).stream())
                .findFirst()
                .map(input -> new NodeDrop.Before(stack, input));
    }

    /** A node that is already part of a chain is only being moved across the wire. */
    private Optional<NodeDrop> onWire() {
        if (head.inputs().isEmpty()
                || graph.node(stack.get(0)).input(head.inputs().get(0)).isPresent()
                || downstream.size() > stack.size()) {
            return Optional.empty();
        }
        Rect bounds = head.bounds();
        return diagram.wireNear(bounds.centre(), Math.min(bounds.width(), bounds.height()) / 2)
                .map(Diagram.Wire::input)
                .filter(input -> !upstream.contains(input.node()))
                .map(input -> new NodeDrop.OnWire(stack, input));
    }

    private static boolean touches(NodeShape left, NodeShape right) {
        Point slot = left.slotFor(right);
        return Math.abs(slot.x() - right.bounds().x()) <= REACH_ACROSS
                && Math.abs(slot.y() - right.bounds().y())
                        <= Math.min(
                                REACH_DOWN,
                                Math.min(left.bounds().height(), right.bounds().height()));
    }
}
