package patina.ui.canvas.state;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import patina.graph.Dependencies;
import patina.graph.Network;
import patina.graph.Node;
import patina.nodes.graph.OutputNode;

/** Finds the nodes that the canvas marks as unused or as slow. */
final class NodeMarks {
    private static final double SLOW_MILLIS = 100;

    /** At a large size every node takes long, so a slow one must also take this share of the slowest one's time. */
    private static final double SLOW_SHARE = 1 / 3.0;

    private NodeMarks() {}

    /** The nodes that feed no output. While there is no output at all, none is marked. */
    static Set<String> unused(Network network) {
        List<String> outputs =
                network.ofType(OutputNode.TYPE).stream().map(Node::id).toList();
        if (outputs.isEmpty()) {
            return Set.of();
        }
        Set<String> unused = new HashSet<>(network.nodes().keySet());
        unused.removeAll(new Dependencies(network).upstream(outputs));
        return unused;
    }

    /** The slow ones among nodes with these times in milliseconds. */
    static Set<String> slow(Map<String, Double> millis) {
        double slowest = millis.values().stream().max(Double::compare).orElse(0.0);
        return millis.entrySet().stream()
                .filter(time -> time.getValue() >= Math.max(SLOW_MILLIS, SLOW_SHARE * slowest))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }
}
