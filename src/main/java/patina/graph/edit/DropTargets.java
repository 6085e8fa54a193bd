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

/** Finds where the lifted nodes of a diagram would land. None is offered that would close a cycle. */
public final class DropTargets {
    /** Less than half the usual gap, so that moving a node about in a tidy graph does not snap it. */
    private static final float REACH_ACROSS = 22;

    private static final float REACH_DOWN = 40;

    private final Diagram diagram;
    private final Graph graph;
    private final List<String> row;
    private final NodeShape head;
    private final NodeShape tail;
    private final Dependencies needs;
    private final Set<String> upstream;
    private final Set<String> downstream;

    private DropTargets(Diagram diagram, List<String> row) {
        this.diagram = diagram;
        this.graph = diagram.graph();
        this.row = row;
        this.head = diagram.shape(row.get(0));
        this.tail = diagram.shape(row.get(row.size() - 1));
        this.needs = new Dependencies(graph.body());
        this.upstream = needs.upstream(row);
        this.downstream = needs.downstream(row);
    }

    /** Only one node or one stack lands on anything. */
    public static Optional<NodeDrop> find(Diagram diagram) {
        Set<String> lifted = diagram.dragged();
        return lifted.stream()
                .filter(id ->
                        diagram.stacks().before(id).filter(lifted::contains).isEmpty())
                .findFirst()
                .map(first -> diagram.stacks().from(first).stream()
                        .takeWhile(lifted::contains)
                        .toList())
                .filter(row -> row.size() == lifted.size())
                .map(row -> new DropTargets(diagram, row))
                .flatMap(dropTargets ->
                        dropTargets.after().or(dropTargets::before).or(dropTargets::onWire));
    }

    private Optional<NodeDrop> after() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !head.inputs().isEmpty() && !downstream.contains(id))
                .filter(id -> touches(diagram.shape(id), head))
                .filter(id -> diagram.stacks()
                        .after(id)
                        .filter(next -> !row.contains(next) && upstream.contains(next))
                        .isEmpty())
                .findFirst()
                .map(id -> new NodeDrop.After(
                        row,
                        id,
                        diagram.stacks().after(id).filter(next -> !row.contains(next)).stream()
                                .flatMap(next -> WireEdits.firstInput(graph, next).stream())
                                .toList()));
    }

    private Optional<NodeDrop> before() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !upstream.contains(id) && touches(tail, diagram.shape(id)))
                .filter(id -> diagram.stacks().before(id).stream().allMatch(row::contains))
                .flatMap(id -> WireEdits.firstInput(graph, id).stream())
                .findFirst()
                .map(input -> new NodeDrop.Before(row, input));
    }

    /** A node that is already part of a chain is only being moved across the wire. */
    private Optional<NodeDrop> onWire() {
        if (head.inputs().isEmpty()
                || graph.node(row.get(0)).input(head.inputs().get(0)).isPresent()
                || downstream.size() > row.size()) {
            return Optional.empty();
        }
        Rect bounds = head.bounds();
        return diagram.wireNear(bounds.centre(), Math.min(bounds.width(), bounds.height()) / 2)
                .map(Diagram.Wire::input)
                .filter(input -> !upstream.contains(input.node()))
                .map(input -> new NodeDrop.OnWire(row, input));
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
