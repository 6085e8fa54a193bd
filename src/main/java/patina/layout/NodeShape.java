package patina.layout;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.node.Input;
import patina.node.NodeType;
import patina.nodes.graph.RerouteNode;
import patina.texture.Point;

/**
 * Where a node and its ports lie on the canvas.
 *
 * @param inputs those declared, then any unknown ones that are wired, so that such a wire can be seen and cut
 */
public record NodeShape(Form form, Rect bounds, List<String> inputs, List<String> outputs) {
    public static final int WIDTH = 104;
    public static final int HEIGHT = 136;
    public static final int HEADER = 20;
    public static final int FOOTER = 16;

    /** The gaps left for wires between a node and the next, and between a node and the one below it. */
    public static final int GAP_X = 56;

    public static final int GAP_Y = 24;

    private static final int WIDEST_PITCH = 18;
    private static final int NARROWEST_PITCH = 12;

    /** From the first port of a card to the lowest place for its last. */
    private static final int PORT_SPAN = 78;

    /** Keeps the name of a card's last port off its footer. */
    private static final int LAST_PORT_MARGIN = 6;

    private static final int STACK_GAP = 4;

    public enum Form {
        /** A name over a thumbnail. */
        CARD(WIDTH, HEIGHT, HEADER + 16),
        /** A store or a load. */
        TAG(WIDTH, 24, 12),
        /** A reroute. */
        DOT(24, 24, 12);

        private final int width;
        private final int height;
        private final int firstPort;

        Form(int width, int height, int firstPort) {
            this.width = width;
            this.height = height;
            this.firstPort = firstPort;
        }
    }

    public static NodeShape of(Node node, AvailableTypes types) {
        Optional<NodeType> type = types.of(node);
        List<String> inputs = Stream.concat(
                        type.stream().flatMap(known -> known.inputs().stream()).map(Input::name),
                        node.inputs().keySet().stream())
                .distinct()
                .toList();
        List<String> outputs = type.map(NodeType::outputNames).orElse(List.of("image"));
        Form form = formOf(node);
        int ports = Math.max(inputs.size(), outputs.size());
        int lastPort = form.firstPort + pitch(ports) * (ports - 1);
        int height = Math.max(form.height, lastPort + (form == Form.CARD ? LAST_PORT_MARGIN + FOOTER : form.firstPort));
        return new NodeShape(form, new Rect(node.place().x(), node.place().y(), form.width, height), inputs, outputs);
    }

    public static NodeShape of(Graph graph, String id) {
        return of(graph.node(id), AvailableTypes.of(graph));
    }

    /** The shape of every node in the graph's body, in the order of their ids. */
    public static Map<String, NodeShape> allOf(Graph graph) {
        AvailableTypes types = AvailableTypes.of(graph);
        Map<String, NodeShape> shapes = new LinkedHashMap<>();
        graph.nodes().forEach(node -> shapes.put(node.id(), of(node, types)));
        return shapes;
    }

    /** The bounds of some of the nodes in {@code shapes}. */
    public static Optional<Rect> around(Collection<String> ids, Map<String, NodeShape> shapes) {
        return Rect.around(ids.stream().map(shapes::get).map(NodeShape::bounds));
    }

    public Point input(int index) {
        return new Point(bounds.x(), portY(index));
    }

    public Point output(int index) {
        return new Point(bounds.right(), portY(index));
    }

    public Point input(String port) {
        return input(inputs.indexOf(port));
    }

    public Point output(OutputPort port) {
        return output(outputIndex(port));
    }

    /** The index of the named output. A wire from an output that the node lacks is drawn from the first. */
    public int outputIndex(OutputPort output) {
        return Math.max(0, outputs.indexOf(output.port()));
    }

    /** Names an output of the node {@code id}, which has this shape. The first output needs no port name. */
    public OutputPort outputPort(String id, int output) {
        return output == 0 ? OutputPort.of(id) : new OutputPort(id, outputs.get(output));
    }

    /** The top left corner of {@code next} when it is stacked on this node: side by side, first ports level. */
    public Point slotFor(NodeShape next) {
        return new Point(bounds.right() + STACK_GAP, portY(0) - next.form.firstPort);
    }

    /** The top left corner of {@code next} when a short, level wire joins it to this node. */
    public Point placeFor(NodeShape next) {
        return slotFor(next).plus(GAP_X - STACK_GAP, 0);
    }

    private float portY(int index) {
        return bounds.y() + form.firstPort + pitch(Math.max(inputs.size(), outputs.size())) * index;
    }

    /** The distance between neighbouring ports. It shrinks as ports are added, before the node has to grow. */
    private static int pitch(int ports) {
        return Math.max(NARROWEST_PITCH, Math.min(WIDEST_PITCH, PORT_SPAN / Math.max(1, ports - 1)));
    }

    private static Form formOf(Node node) {
        if (node.is(RerouteNode.TYPE)) {
            return Form.DOT;
        }
        return node.isStoreOrLoad() ? Form.TAG : Form.CARD;
    }
}
