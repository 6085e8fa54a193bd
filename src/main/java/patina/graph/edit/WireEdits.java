package patina.graph.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import patina.graph.AvailableTypes;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.layout.NodeShape;

/** Edits of wires. One that would close a cycle throws {@link GraphException}. */
public final class WireEdits {
    private WireEdits() {}

    public static Graph connect(Graph graph, OutputPort source, InputPort input) {
        if (new Dependencies(graph.body()).upstream(List.of(source.node())).contains(input.node())) {
            throw new GraphException(
                    "a wire from \"" + source.node() + "\" to \"" + input.node() + "\" would make a loop");
        }
        return graph.update(input.node(), node -> node.withInput(input.port(), source));
    }

    public static Graph cut(Graph graph, Collection<InputPort> inputs) {
        Graph result = graph;
        for (InputPort input : inputs) {
            result = result.update(input.node(), node -> node.withoutInput(input.port()));
        }
        return result;
    }

    public static Optional<InputPort> firstInput(Graph graph, String id) {
        return NodeShape.of(graph, id).inputs().stream().findFirst().map(port -> new InputPort(id, port));
    }

    /** The inputs that one output feeds. */
    public static List<InputPort> fedBy(Graph graph, OutputPort output) {
        NodeShape shape = NodeShape.of(graph, output.node());
        List<InputPort> inputs = new ArrayList<>();
        for (Node node : graph.nodes()) {
            node.inputs().forEach((port, source) -> {
                if (source.node().equals(output.node()) && shape.outputIndex(source) == shape.outputIndex(output)) {
                    inputs.add(new InputPort(node.id(), port));
                }
            });
        }
        return inputs;
    }

    /** Leads {@code source} into {@code head}, and {@code tail} into the inputs. They may be one node. */
    public static Graph splice(Graph graph, OutputPort source, String head, String tail, List<InputPort> inputs) {
        InputPort entry =
                firstInput(graph, head).orElseThrow(() -> new GraphException("\"" + head + "\" has no input"));
        Graph result = connect(graph, source, entry);
        for (InputPort input : inputs) {
            result = connect(result, OutputPort.of(tail), input);
        }
        return result;
    }

    /** Deletes nodes. What each one fed is fed instead by its first wired input. */
    public static Graph dissolve(Graph graph, Set<String> ids) {
        AvailableTypes types = AvailableTypes.of(graph);
        Map<String, OutputPort> replacements = new HashMap<>();
        Dependencies dependencies = new Dependencies(graph.body());
        for (String id : Dependencies.sourcesFirst(ids, dependencies::sources)) {
            if (ids.contains(id)) {
                Node node = graph.node(id);
                NodeShape.of(node, types).inputs().stream()
                        .flatMap(port -> node.input(port).stream())
                        .findFirst()
                        .map(output -> replacements.getOrDefault(output.node(), output))
                        .ifPresent(output -> replacements.put(id, output));
            }
        }
        return graph.withBody(graph.body()
                        .mapNodes(node ->
                                node.rewired(output -> Optional.of(replacements.getOrDefault(output.node(), output)))))
                .without(ids);
    }

    /** Exchanges what is wired to the first two inputs of each node that has two. */
    public static Graph swapInputs(Graph graph, Collection<String> ids) {
        AvailableTypes types = AvailableTypes.of(graph);
        List<Node> swapped = new ArrayList<>();
        for (String id : ids) {
            Node node = graph.node(id);
            List<String> ports = NodeShape.of(node, types).inputs();
            if (ports.size() >= 2) {
                Map<String, OutputPort> inputs = new HashMap<>(node.inputs());
                inputs.compute(ports.get(0), (port, output) -> node.inputs().get(ports.get(1)));
                inputs.compute(ports.get(1), (port, output) -> node.inputs().get(ports.get(0)));
                swapped.add(node.withInputs(inputs));
            }
        }
        return graph.with(swapped);
    }
}
