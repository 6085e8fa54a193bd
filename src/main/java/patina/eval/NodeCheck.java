package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.graph.AvailableTypes;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.io.GraphReader;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Output;
import patina.node.Param;

/** Finds the mistakes in one node: names that mean nothing and values that do not fit. */
final class NodeCheck {
    /** Searching for the nearest name costs as much as the graph is large, so only the first few get a hint. */
    private static final int MOST_HINTS = 50;

    private final AvailableTypes types;
    private int hints;

    NodeCheck(AvailableTypes types) {
        this.types = types;
    }

    /** {@code paramsFit} spares the check of values that are known to be good. */
    List<String> mistakes(Node node, Network network, boolean paramsFit) {
        List<String> found = new ArrayList<>(unknownKeys(node.extra(), GraphReader.NODE_KEYS));
        NodeType type = types.of(node).orElse(null);
        if (type == null) {
            found.add(unknown("type", node.type(), types.names()));
            return found;
        }
        if (node.version() > type.newestVersion()) {
            found.add("it is version " + node.version() + " of \"" + node.type() + "\", which needs a newer Patina:"
                    + " the newest here is version " + type.newestVersion());
        }
        if (!paramsFit) {
            node.params().forEach((name, json) -> badParam(type, name, json).ifPresent(found::add));
        }
        node.inputs().forEach((port, output) -> {
            if (type.findInput(port).isEmpty()) {
                found.add(unknown(
                        "input", port, type.inputs().stream().map(Input::name).toList()));
            } else {
                badLink(output, network).ifPresent(cause -> found.add("input \"" + port + "\": " + cause));
            }
        });
        return found;
    }

    /** What renders, but not as the file says. */
    static List<String> warnings(Node node) {
        return node.params().entrySet().stream()
                .filter(param -> param.getValue() instanceof Json.Null)
                .map(param -> "parameter \"" + param.getKey() + "\" is null, and counts as left out")
                .toList();
    }

    String unknown(String what, String name, Collection<String> known) {
        return Names.unknown(what, name, hints++ < MOST_HINTS ? known : List.of());
    }

    private List<String> unknownKeys(Map<String, Json> extra, List<String> known) {
        return GraphReader.strayKeys(extra).stream()
                .map(key -> Names.fold(key).equals("version") && known.contains("version")
                        ? "key \"" + key + "\": expected a whole number from 1, or \"latest\", not " + extra.get(key)
                        : unknown("key", key, known))
                .toList();
    }

    String unknownParam(NodeType type, String name) {
        return unknown(
                "parameter", name, type.params().stream().map(Param::name).toList());
    }

    private Optional<String> badParam(NodeType type, String name, Json json) {
        if (json instanceof Json.Null) {
            return Optional.empty();
        }
        Param<?> param = type.findParam(name).orElse(null);
        if (param == null) {
            return Optional.of(unknownParam(type, name));
        }
        try {
            param.kind().read(json);
            return Optional.empty();
        } catch (BadValueException e) {
            return Optional.of("parameter \"" + name + "\": " + e.getMessage());
        }
    }

    private Optional<String> badLink(OutputPort output, Network network) {
        Node source = network.find(output.node()).orElse(null);
        if (source == null) {
            return Optional.of(unknown("node", output.node(), network.nodes().keySet()));
        }
        return types.of(source)
                .filter(type -> output.indexIn(type) < 0)
                .map(type -> "node \"" + output.node() + "\" has an "
                        + unknown(
                                "output",
                                output.port(),
                                type.outputs().stream().map(Output::name).toList()));
    }
}
