package patina.ui.canvas.gesture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import org.jspecify.annotations.Nullable;
import patina.document.InsertionPoint;
import patina.document.MaterialWiring;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.edit.WireEdits;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.layout.WirePath;
import patina.texture.Point;
import patina.ui.canvas.draw.CanvasColor;
import patina.ui.canvas.draw.CanvasGraphics;
import patina.ui.canvas.painter.WirePainter;
import patina.ui.canvas.state.CanvasState;
import patina.ui.canvas.state.Gesture;
import patina.ui.canvas.state.Hit;

/**
 * Drags a wire from a port to connect, move or remove it. Nodes that would close a cycle are dimmed, and refuse it.
 * A wire between a picture and a material gets the node that makes it fit.
 */
final class WireGesture implements Gesture {
    private static final double LABEL_SIZE = 11.5;

    private final CanvasState state;
    private final Consumer<InsertionPoint> search;

    /** The end that stays: a {@link Hit.Out} or a {@link Hit.In}. */
    private final Hit.OnNode fixed;

    /** The input that the wire was pulled out of, or none for a new wire. */
    private final List<InputPort> unplugged;

    private final Graph start;
    private final Diagram diagram;
    private final MaterialWiring wiring;
    private final Set<String> forbidden;
    private @Nullable Point freeEnd;

    /**
     * Dragging from a wired input picks its wire up. {@code search} asks for a node when a new wire is dropped on the
     * empty canvas.
     */
    WireGesture(CanvasState state, Hit.OnNode port, Consumer<InsertionPoint> search) {
        Graph graph = state.document.graph();
        this.state = state;
        this.search = search;
        this.unplugged =
                port instanceof Hit.In in && in.input().source(graph).isPresent() ? List.of(in.input()) : List.of();
        this.fixed = unplugged.stream()
                .flatMap(input -> input.source(graph).stream())
                .filter(source -> graph.find(source.node()).isPresent())
                .<Hit.OnNode>map(Hit.Out::new)
                .findFirst()
                .orElse(port);
        this.start = WireEdits.cut(graph, unplugged);
        this.diagram = state.diagram().during(start, Set.of());
        this.wiring = new MaterialWiring(start);
        Dependencies dependencies = new Dependencies(start.body());
        List<String> own = List.of(fixed.id());
        this.forbidden = fixed instanceof Hit.Out ? dependencies.upstream(own) : dependencies.downstream(own);
    }

    @Override
    public void drag(Point2D to) {
        freeEnd = state.view.toCanvas(to);
        state.preview(diagram);
    }

    @Override
    public void drop(Point2D at) {
        Point point = state.view.toCanvas(at);
        Optional<String> node = nodeAt(point);
        Optional<Hit.OnNode> target = node.flatMap(id -> portOf(id, point));
        if (node.equals(Optional.of(fixed.id())) && unplugged.isEmpty()) {
            return;
        }
        if (target.isPresent()) {
            state.edit("Connect", graph -> joined(target.get()));
        } else if (!unplugged.isEmpty()) {
            state.edit("Disconnect", graph -> start);
        } else if (node.isEmpty() && state.view.visible().contains(point)) {
            search.accept(
                    fixed instanceof Hit.In in
                            ? new InsertionPoint.Into(in.input(), point)
                            : new InsertionPoint.From(((Hit.Out) fixed).output(), point));
        }
    }

    @Override
    public void click(Point2D at) {
        state.selection.setNodes(
                List.of(unplugged.isEmpty() ? fixed.id() : unplugged.get(0).node()));
    }

    @Override
    public boolean aimsAtNodes() {
        return true;
    }

    @Override
    public void paint(CanvasGraphics graphics) {
        Point point = freeEnd;
        if (point == null) {
            return;
        }
        forbidden.stream()
                .filter(id -> !id.equals(fixed.id()))
                .forEach(id -> graphics.fill(
                        graphics.pixels(diagram.shape(id).bounds()).grown(1), 0, graphics.color(CanvasColor.DIMMED)));
        Optional<Hit.OnNode> target =
                nodeAt(point).filter(id -> !id.equals(fixed.id())).flatMap(id -> portOf(id, point));
        boolean refused = target.filter(port -> forbidden.contains(port.id())).isPresent();
        Point end = target.filter(port -> !refused).map(this::positionOf).orElse(point);
        CanvasColor color = refused ? CanvasColor.ERROR : CanvasColor.SELECTED;
        graphics.stroke(
                fixed instanceof Hit.Out
                        ? WirePath.direct(positionOf(fixed), end)
                        : WirePath.direct(end, positionOf(fixed)),
                WirePainter.width(graphics) + 0.5,
                graphics.color(color));
        graphics.dot(end, 4.5, color);
        Point2D label = graphics.view().toScreen(end).add(10, -16);
        target.ifPresent(port -> {
            String text = refused ? "That would make a loop" : nameOf(port) + adaptation(port);
            double left = Math.min(label.getX(), graphics.view().width() - CanvasGraphics.badgeWidth(text, LABEL_SIZE));
            graphics.badge(text, LABEL_SIZE, left, label.getY(), refused ? CanvasColor.ERROR : CanvasColor.BADGE);
        });
    }

    private Graph joined(Hit.OnNode target) {
        return wiring.connect(sourceWith(target), inputWith(target));
    }

    private String adaptation(Hit.OnNode target) {
        InputPort input = inputWith(target);
        return wiring.adaptation(sourceWith(target), input)
                .map(words -> (fixed instanceof Hit.Out ? " " : " · " + input.port() + " ") + words)
                .orElse("");
    }

    private OutputPort sourceWith(Hit.OnNode target) {
        return ((Hit.Out) (fixed instanceof Hit.Out ? fixed : target)).output();
    }

    private InputPort inputWith(Hit.OnNode target) {
        return ((Hit.In) (fixed instanceof Hit.Out ? target : fixed)).input();
    }

    /** Of the nodes that are near, the one with the nearest port. */
    private Optional<String> nodeAt(Point point) {
        return diagram.nodesTouching(Rect.between(point, point).grown(state.view.units(2 * Hit.REACH))).stream()
                .min(Comparator.comparingDouble(id -> ports(id).stream()
                        .mapToDouble(port -> positionOf(port).distanceTo(point))
                        .min()
                        .orElse(Double.MAX_VALUE)));
    }

    /** The port that is pointed at; from the middle of a node, the first that is free, preferring one that fits. */
    private Optional<Hit.OnNode> portOf(String id, Point point) {
        List<Hit.OnNode> ports = ports(id);
        return ports.stream()
                .min(Comparator.comparingDouble(port -> positionOf(port).distanceTo(point)))
                .map(nearest -> Math.abs(positionOf(nearest).x() - point.x()) < NodeShape.WIDTH / 4f
                        ? nearest
                        : ports.stream()
                                .filter(port -> !(port instanceof Hit.In in
                                        && in.input().source(start).isPresent()))
                                .min(Comparator.comparing(
                                        port -> !adaptation(port).isEmpty()))
                                .orElse(nearest));
    }

    /** The node's ports that the free end can join: its inputs if the fixed end is an output, and the reverse. */
    private List<Hit.OnNode> ports(String id) {
        NodeShape shape = diagram.shape(id);
        return fixed instanceof Hit.Out
                ? shape.inputs().stream()
                        .<Hit.OnNode>map(port -> new Hit.In(new InputPort(id, port)))
                        .toList()
                : IntStream.range(0, shape.outputs().size())
                        .<Hit.OnNode>mapToObj(i -> new Hit.Out(shape.outputPort(id, i)))
                        .toList();
    }

    private Point positionOf(Hit.OnNode port) {
        NodeShape shape = diagram.shape(port.id());
        return port instanceof Hit.In in
                ? shape.input(Math.max(0, shape.inputs().indexOf(in.input().port())))
                : shape.output(((Hit.Out) port).output());
    }

    private String nameOf(Hit.OnNode port) {
        NodeShape shape = diagram.shape(port.id());
        return port instanceof Hit.In in
                ? in.input().port()
                : shape.outputs().get(shape.outputIndex(((Hit.Out) port).output()));
    }
}
