package patina.graph;

import java.util.Optional;

/** One input of a node. Its counterpart, an output, is an {@link OutputPort}. */
public record InputPort(String node, String port) {
    public Optional<OutputPort> source(Graph graph) {
        return graph.node(node).input(port);
    }
}
