package patina.graph;

import java.util.Optional;

/** One input of a node. Its counterpart, an output, is a {@link Link}. */
public record Socket(String node, String port) {
    public Optional<Link> source(Graph graph) {
        return graph.node(node).input(port);
    }
}
