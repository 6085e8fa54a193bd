package patina.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * The geometry of a graph on the canvas: the shapes of its nodes, its stacks and the paths of its wires. Painting and
 * hit testing both read it.
 */
public final class Diagram {
    private final Graph graph;
    private final Map<String, NodeShape> shapes;
    private final Stacks stacks;
    private final Set<String> dragged;
    private final Optional<Rect> extent;
    private final List<Wire> wires = new ArrayList<>();

    /** {@code output} is the place of the source's port among its node's outputs. */
    public record Wire(OutputPort source, int output, InputPort input, WirePath path) {}

    public Diagram(Graph graph) {
        this(graph, Set.of());
    }

    /** The {@code dragged} nodes lie on top of the others, and wires are not routed round them. */
    public Diagram(Graph graph, Set<String> dragged) {
        this(graph, dragged, Map.of());
    }

    private Diagram(Graph graph, Set<String> dragged, Map<InputPort, WirePath> known) {
        this.graph = graph;
        this.dragged = dragged;
        this.shapes = NodeShape.allOf(graph);
        this.stacks = new Stacks(graph, shapes);
        this.extent = boundsOf(
                shapes.keySet(), IntStream.range(0, frames().size()).boxed().toList());
        WireRouter router = new WireRouter(
                shapes.keySet().stream()
                        .filter(id -> !dragged.contains(id))
                        .map(id -> shape(id).bounds())
                        .toList(),
                frames().stream().map(FrameGeometry::headingBounds).toList());
        shapes.forEach((id, shape) -> graph.node(id).inputs().forEach((port, outputPort) -> {
            NodeShape source = shapes.get(outputPort.node());
            if (source != null) {
                int output = source.outputIndex(outputPort);
                Point to = shape.input(port);
                Point from = source.output(output);
                InputPort input = new InputPort(id, port);
                WirePath old = known.get(input);
                WirePath path = old != null && old.joins(from, to) ? old : router.route(from, to, outputPort);
                wires.add(new Wire(outputPort, output, input, path));
            }
        }));
    }

    /**
     * The diagram for the next step of a drag. Wires whose ends have not moved keep their paths, so that they hold
     * still and cost no time.
     */
    public Diagram during(Graph changed, Set<String> lifted) {
        return new Diagram(changed, lifted, wires.stream().collect(Collectors.toMap(Wire::input, Wire::path)));
    }

    public Graph graph() {
        return graph;
    }

    public Map<String, NodeShape> shapes() {
        return Collections.unmodifiableMap(shapes);
    }

    public NodeShape shape(String id) {
        return Objects.requireNonNull(shapes.get(id), id);
    }

    public Stacks stacks() {
        return stacks;
    }

    public Set<String> dragged() {
        return dragged;
    }

    public List<Wire> wires() {
        return Collections.unmodifiableList(wires);
    }

    public List<Frame> frames() {
        return graph.body().frames();
    }

    public List<String> nodesTouching(Rect area) {
        return shapes.keySet().stream()
                .filter(id -> shape(id).bounds().overlaps(area))
                .toList();
    }

    /** The wire nearest to the point, if one is within {@code reach} canvas units. */
    public Optional<Wire> wireNear(Point point, float reach) {
        return wires.stream()
                .filter(wire -> wire.path().bounds().grown(reach).contains(point))
                .filter(wire -> wire.path().distanceTo(point) <= reach)
                .min(Comparator.comparingDouble(wire -> wire.path().distanceTo(point)));
    }

    /** The bounds of some nodes, and of the frames with these indices. */
    public Optional<Rect> boundsOf(Collection<String> nodes, Collection<Integer> frames) {
        return Rect.around(Stream.concat(
                nodes.stream().map(id -> shape(id).bounds()),
                frames.stream().map(index -> frames().get(index).bounds())));
    }

    public Optional<Rect> extent() {
        return extent;
    }
}
