package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patina.graph.GraphReader;
import patina.graph.Link;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.Types;
import patina.json.Json;
import patina.op.BadValueException;
import patina.op.Declaration;
import patina.op.Input;
import patina.op.Names;
import patina.op.Output;
import patina.op.Param;

/** Finds the mistakes in one node: names that mean nothing and values that do not fit. */
final class NodeCheck {
    /** Searching for the nearest name costs as much as the graph is large, so only the first few get a hint. */
    private static final int MOST_HINTS = 50;

    private final Types types;
    private int hints;

    NodeCheck(Types types) {
        this.types = types;
    }

    /** {@code paramsFit} spares the check of values that are known to be good. */
    List<String> mistakes(Node node, Network network, boolean paramsFit) {
        List<String> found = new ArrayList<>(unknownKeys(node.extra(), GraphReader.NODE_KEYS));
        Declaration type = types.of(node).orElse(null);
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
        node.inputs().forEach((port, link) -> {
            if (type.findInput(port).isEmpty()) {
                found.add(unknown(
                        "input", port, type.inputs().stream().map(Input::name).toList()));
            } else {
                badLink(link, network).ifPresent(cause -> found.add("input \"" + port + "\": " + cause));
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

    String unknownParam(Declaration type, String name) {
        return unknown(
                "parameter", name, type.params().stream().map(Param::name).toList());
    }

    private Optional<String> badParam(Declaration type, String name, Json json) {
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

    private Optional<String> badLink(Link link, Network network) {
        Node source = network.find(link.node()).orElse(null);
        if (source == null) {
            return Optional.of(unknown("node", link.node(), network.nodes().keySet()));
        }
        return types.of(source)
                .filter(type -> link.indexIn(type) < 0)
                .map(type -> "node \"" + link.node() + "\" has an "
                        + unknown(
                                "output",
                                link.port(),
                                type.outputs().stream().map(Output::name).toList()));
    }
}
