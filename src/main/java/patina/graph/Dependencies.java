package patina.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import patina.node.Names;
import patina.nodes.graph.LoadNode;

/** Which nodes need which: through wires, and from a load to its store. */
public final class Dependencies {
    private final Network network;
    private final Map<String, List<Node>> stores;
    private final Map<String, List<String>> consumers = new HashMap<>();

    public Dependencies(Network network) {
        this.network = network;
        this.stores = network.stores();
        for (String id : network.nodes().keySet()) {
            sources(id)
                    .forEach(source -> consumers
                            .computeIfAbsent(source, key -> new ArrayList<>())
                            .add(id));
        }
    }

    public List<String> sources(String id) {
        Node node = network.node(id);
        Stream<String> wired =
                node.inputs().values().stream().map(OutputPort::node).filter(network.nodes()::containsKey);
        return Stream.concat(wired, storeOf(node).stream()).toList();
    }

    public List<String> consumers(String id) {
        return consumers.getOrDefault(id, List.of());
    }

    /** The store that a load reads. Any other node has none. */
    public Optional<String> storeOf(Node node) {
        return node.is(LoadNode.TYPE)
                ? stores.getOrDefault(Names.fold(node.storeName()), List.of()).stream()
                        .map(Node::id)
                        .findFirst()
                : Optional.empty();
    }

    /** These nodes and everything they need. A wire from one of them into any of the result would close a cycle. */
    public Set<String> upstream(Collection<String> ids) {
        return reached(ids, this::sources);
    }

    /** These nodes and everything that needs them. */
    public Set<String> downstream(Collection<String> ids) {
        return reached(ids, this::consumers);
    }

    /** Each item after those it needs, and otherwise in the order given. A cycle is cut where it is met. */
    public static <T> List<T> sourcesFirst(Collection<T> items, Function<T, List<T>> sources) {
        List<T> order = new ArrayList<>();
        items.forEach(new DepthFirstWalk<>(sources, order::add, cycle -> {})::from);
        return order;
    }

    private static Set<String> reached(Collection<String> ids, Function<String, List<String>> neighbours) {
        return new LinkedHashSet<>(sourcesFirst(ids, neighbours));
    }
}
