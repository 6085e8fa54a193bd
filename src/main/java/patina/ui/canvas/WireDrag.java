package patina.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import patina.document.Anchor;
import patina.graph.Course;
import patina.graph.Dependencies;
import patina.graph.Diagram;
import patina.graph.Graph;
import patina.graph.NodeShape;
import patina.graph.Rect;
import patina.graph.Socket;
import patina.graph.Wiring;
import patina.texture.Point;

/** Pulls a wire from a port. Nodes that it may not reach, as it would close a cycle, fade and refuse it. */
final class WireDrag implements Gesture {
    private final Board board;
    private final Consumer<Anchor> search;

    /** The end that stays: a {@link Hit.Out} or a {@link Hit.In}. */
    private final Hit.OnNode fixed;

    /** The socket that the wire was pulled out of, if it was. */
    private final List<Socket> unplugged;

    private final Graph start;
    private final Diagram diagram;
    private final Set<String> forbidden;
    private @Nullable Point loose;

    /** Taking hold of a wired input picks its wire up. {@code search} is for a new wire let go over nothing. */
    WireDrag(Board board, Hit.OnNode port, Consumer<Anchor> search) {
        Graph graph = board.document.graph();
        this.board = board;
        this.search = search;
        this.unplugged =
                port instanceof Hit.In in && in.socket().source(graph).isPresent() ? List.of(in.socket()) : List.of();
        this.fixed = unplugged.stream()
                .flatMap(socket -> socket.source(graph).stream())
                .filter(source -> graph.find(source.node()).isPresent())
                .<Hit.OnNode>map(Hit.Out::new)
                .findFirst()
                .orElse(port);
        this.start = Wiring.cut(graph, unplugged);
        this.diagram = new Diagram(start);
        Dependencies needs = new Dependencies(start.body());
        List<String> own = List.of(fixed.id());
        this.forbidden = fixed instanceof Hit.Out ? needs.upstream(own) : needs.downstream(own);
    }

    @Override
    public void drag(Point2D to) {
        loose = board.view.toCanvas(to);
        board.preview(diagram);
    }

    @Override
    public void drop(Point2D at) {
        Point point = board.view.toCanvas(at);
        Optional<String> node = nodeAt(point);
        Optional<Hit.OnNode> target = node.flatMap(id -> portOf(id, point));
        if (node.equals(Optional.of(fixed.id())) && unplugged.isEmpty()) {
            return;
        }
        if (target.isPresent()) {
            board.edit("Connect", graph -> joined(target.get()));
        } else if (!unplugged.isEmpty()) {
            board.edit("Disconnect", graph -> start);
        } else if (node.isEmpty() && board.view.visible().contains(point)) {
            search.accept(
                    fixed instanceof Hit.In in
                            ? new Anchor.Into(in.socket(), point)
                            : new Anchor.From(((Hit.Out) fixed).link(), point));
        }
    }

    @Override
    public void click(Point2D at) {
        board.selection.setNodes(
                List.of(unplugged.isEmpty() ? fixed.id() : unplugged.get(0).node()));
    }

    @Override
    public void paint(Pen pen) {
        Point point = loose;
        if (point == null) {
            return;
        }
        forbidden.stream()
                .filter(id -> !id.equals(fixed.id()))
                .forEach(id -> pen.fill(pen.pixels(diagram.shape(id).bounds()).grown(1), 0, pen.color(Ink.VEIL)));
        Optional<Hit.OnNode> target =
                nodeAt(point).filter(id -> !id.equals(fixed.id())).flatMap(id -> portOf(id, point));
        boolean refused = target.filter(port -> forbidden.contains(port.id())).isPresent();
        Point end = target.filter(port -> !refused).map(this::placeOf).orElse(point);
        Color color = pen.color(refused ? Ink.ERROR : Ink.SELECTED);
        pen.stroke(
                fixed instanceof Hit.Out ? Course.direct(placeOf(fixed), end) : Course.direct(end, placeOf(fixed)),
                WirePainter.width(pen) + 0.5,
                color);
        pen.dot(end, 4.5, color);
        Point2D label = pen.view().toScreen(end).add(10, -16);
        target.ifPresent(port -> pen.pill(
                refused ? "That would make a loop" : nameOf(port),
                11.5,
                label.getX(),
                label.getY(),
                pen.color(refused ? Ink.ERROR : Ink.PILL)));
    }

    private Graph joined(Hit.OnNode target) {
        Hit.Out out = (Hit.Out) (fixed instanceof Hit.Out ? fixed : target);
        Hit.In in = (Hit.In) (fixed instanceof Hit.Out ? target : fixed);
        return Wiring.connect(start, out.link(), in.socket());
    }

    /** Of the nodes that are near, the one with the nearest port. */
    private Optional<String> nodeAt(Point point) {
        return diagram.nodesTouching(Rect.between(point, point).grown(board.view.units(2 * Hit.REACH))).stream()
                .min(Comparator.comparingDouble(id -> ports(id).stream()
                        .mapToDouble(port -> Course.distance(placeOf(port), point))
                        .min()
                        .orElse(Double.MAX_VALUE)));
    }

    /** The port that is pointed at; from the middle of a node, its first free input or its first output. */
    private Optional<Hit.OnNode> portOf(String id, Point point) {
        List<Hit.OnNode> ports = ports(id);
        return ports.stream()
                .min(Comparator.comparingDouble(port -> Course.distance(placeOf(port), point)))
                .map(nearest -> Math.abs(placeOf(nearest).x() - point.x()) < NodeShape.WIDTH / 4f
                        ? nearest
                        : ports.stream()
                                .filter(port -> !(port instanceof Hit.In in
                                        && in.socket().source(start).isPresent()))
                                .findFirst()
                                .orElse(nearest));
    }

    /** Those of the kind that the loose end fits. */
    private List<Hit.OnNode> ports(String id) {
        NodeShape shape = diagram.shape(id);
        return fixed instanceof Hit.Out
                ? shape.inputs().stream()
                        .<Hit.OnNode>map(port -> new Hit.In(new Socket(id, port)))
                        .toList()
                : IntStream.range(0, shape.outputs().size())
                        .<Hit.OnNode>mapToObj(i -> new Hit.Out(shape.link(id, i)))
                        .toList();
    }

    private Point placeOf(Hit.OnNode port) {
        NodeShape shape = diagram.shape(port.id());
        return port instanceof Hit.In in
                ? shape.input(Math.max(0, shape.inputs().indexOf(in.socket().port())))
                : shape.output(shape.outputIndex(((Hit.Out) port).link()));
    }

    private String nameOf(Hit.OnNode port) {
        NodeShape shape = diagram.shape(port.id());
        return port instanceof Hit.In in
                ? in.socket().port()
                : shape.outputs().get(shape.outputIndex(((Hit.Out) port).link()));
    }
}
