package patina.graph;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.texture.Point;

/** Finds where the lifted nodes of a diagram would land. None is offered that would close a cycle. */
public final class Landings {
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

    private Landings(Diagram diagram, List<String> row) {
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
    public static Optional<Landing> find(Diagram diagram) {
        Set<String> lifted = diagram.lifted();
        return lifted.stream()
                .filter(id ->
                        diagram.stacks().before(id).filter(lifted::contains).isEmpty())
                .findFirst()
                .map(first -> diagram.stacks().from(first).stream()
                        .takeWhile(lifted::contains)
                        .toList())
                .filter(row -> row.size() == lifted.size())
                .map(row -> new Landings(diagram, row))
                .flatMap(landings -> landings.after().or(landings::before).or(landings::onWire));
    }

    private Optional<Landing> after() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !head.inputs().isEmpty() && !downstream.contains(id))
                .filter(id -> touches(diagram.shape(id), head))
                .filter(id -> diagram.stacks()
                        .after(id)
                        .filter(next -> !row.contains(next) && upstream.contains(next))
                        .isEmpty())
                .findFirst()
                .map(id -> new Landing.After(
                        row,
                        id,
                        diagram.stacks().after(id).filter(next -> !row.contains(next)).stream()
                                .flatMap(next -> Wiring.firstInput(graph, next).stream())
                                .toList()));
    }

    private Optional<Landing> before() {
        return diagram.shapes().keySet().stream()
                .filter(id -> !upstream.contains(id) && touches(tail, diagram.shape(id)))
                .filter(id -> diagram.stacks().before(id).stream().allMatch(row::contains))
                .flatMap(id -> Wiring.firstInput(graph, id).stream())
                .findFirst()
                .map(socket -> new Landing.Before(row, socket));
    }

    /** A node that is already part of a chain is only being moved across the wire. */
    private Optional<Landing> onWire() {
        if (head.inputs().isEmpty()
                || graph.node(row.get(0)).input(head.inputs().get(0)).isPresent()
                || downstream.size() > row.size()) {
            return Optional.empty();
        }
        Rect bounds = head.bounds();
        return diagram.wireNear(bounds.centre(), Math.min(bounds.width(), bounds.height()) / 2)
                .map(Diagram.Wire::socket)
                .filter(socket -> !upstream.contains(socket.node()))
                .map(socket -> new Landing.OnWire(row, socket));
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
