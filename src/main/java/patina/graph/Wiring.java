package patina.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Edits of wires. One that would close a cycle throws {@link GraphException}. */
public final class Wiring {
    private Wiring() {}

    public static Graph connect(Graph graph, Link source, Socket socket) {
        if (new Dependencies(graph.body()).upstream(List.of(source.node())).contains(socket.node())) {
            throw new GraphException(
                    "a wire from \"" + source.node() + "\" to \"" + socket.node() + "\" would make a loop");
        }
        return graph.update(socket.node(), node -> node.withInput(socket.port(), source));
    }

    public static Graph cut(Graph graph, Collection<Socket> sockets) {
        Graph result = graph;
        for (Socket socket : sockets) {
            result = result.update(socket.node(), node -> node.withoutInput(socket.port()));
        }
        return result;
    }

    public static Optional<Socket> firstInput(Graph graph, String id) {
        return shape(graph, id).inputs().stream().findFirst().map(port -> new Socket(id, port));
    }

    /** The inputs that one output feeds. */
    public static List<Socket> fedBy(Graph graph, Link output) {
        NodeShape shape = shape(graph, output.node());
        List<Socket> sockets = new ArrayList<>();
        for (Node node : graph.nodes()) {
            node.inputs().forEach((port, link) -> {
                if (link.node().equals(output.node()) && shape.outputIndex(link) == shape.outputIndex(output)) {
                    sockets.add(new Socket(node.id(), port));
                }
            });
        }
        return sockets;
    }

    /** Leads {@code source} into {@code head}, and {@code tail} into the sockets. They may be one node. */
    public static Graph splice(Graph graph, Link source, String head, String tail, List<Socket> sockets) {
        Socket entry = firstInput(graph, head).orElseThrow(() -> new GraphException("\"" + head + "\" has no input"));
        Graph result = connect(graph, source, entry);
        for (Socket socket : sockets) {
            result = connect(result, Link.to(tail), socket);
        }
        return result;
    }

    /** Deletes nodes. What each one fed is fed instead by its first wired input. */
    public static Graph dissolve(Graph graph, Set<String> ids) {
        Types types = Types.of(graph);
        Map<String, Link> replacements = new HashMap<>();
        Dependencies needs = new Dependencies(graph.body());
        for (String id : Dependencies.sourcesFirst(ids, needs::sources)) {
            if (ids.contains(id)) {
                Node node = graph.node(id);
                NodeShape.of(node, types).inputs().stream()
                        .flatMap(port -> node.input(port).stream())
                        .findFirst()
                        .map(link -> replacements.getOrDefault(link.node(), link))
                        .ifPresent(link -> replacements.put(id, link));
            }
        }
        return graph.withBody(graph.body()
                        .mapNodes(node ->
                                node.relinked(link -> Optional.of(replacements.getOrDefault(link.node(), link)))))
                .without(ids);
    }

    /** Exchanges what is wired to the first two inputs of each node that has two. */
    public static Graph swapInputs(Graph graph, Collection<String> ids) {
        Types types = Types.of(graph);
        List<Node> swapped = new ArrayList<>();
        for (String id : ids) {
            Node node = graph.node(id);
            List<String> ports = NodeShape.of(node, types).inputs();
            if (ports.size() >= 2) {
                Map<String, Link> inputs = new HashMap<>(node.inputs());
                inputs.compute(ports.get(0), (port, link) -> node.inputs().get(ports.get(1)));
                inputs.compute(ports.get(1), (port, link) -> node.inputs().get(ports.get(0)));
                swapped.add(node.withInputs(inputs));
            }
        }
        return graph.withBody(graph.body().with(swapped));
    }

    static NodeShape shape(Graph graph, String id) {
        return NodeShape.of(graph.node(id), Types.of(graph));
    }
}
