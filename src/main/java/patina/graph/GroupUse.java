package patina.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which groups use which, and how large a graph is once they are all expanded. */
public final class GroupUse {
    private final Graph graph;
    private final Map<String, Extent> known = new HashMap<>();
    private final List<String> chain = new ArrayList<>();

    private record Extent(long nodes, int depth) {}

    private GroupUse(Graph graph) {
        this.graph = graph;
    }

    /** Why the groups cannot be expanded: one contains itself, or there would be too much. Expands nothing. */
    public static Optional<String> expansionError(Graph graph) {
        GroupUse use = new GroupUse(graph);
        try {
            graph.groups().keySet().forEach(name -> use.extent(GroupType.PREFIX + name));
            return use.extent(graph.body()).nodes() > Graph.MAX_NODES
                    ? Optional.of(
                            "with its groups expanded, the graph has more nodes than the limit of " + Graph.MAX_NODES)
                    : Optional.empty();
        } catch (GraphException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** The definitions that {@code network} needs, directly or through others. */
    public static Map<String, Network> neededBy(Network network, Map<String, Network> groups) {
        Map<String, Network> needed = new TreeMap<>();
        Deque<Network> pending = new ArrayDeque<>(List.of(network));
        while (!pending.isEmpty()) {
            for (String name : namesIn(pending.pop())) {
                Network group = groups.get(name);
                if (group != null && needed.put(name, group) == null) {
                    pending.push(group);
                }
            }
        }
        return needed;
    }

    /** How many nodes share each definition, by the nodes' type, in the body and in the groups that it needs. */
    public static Map<String, Long> counts(Graph graph) {
        return Stream.concat(Stream.of(graph.body()), neededBy(graph.body(), graph.groups()).values().stream())
                .flatMap(network -> namesIn(network).stream())
                .collect(Collectors.groupingBy(name -> GroupType.PREFIX + name, Collectors.counting()));
    }

    private static List<String> namesIn(Network network) {
        return network.nodes().values().stream()
                .flatMap(node -> GroupType.nameIn(node.type()).stream())
                .toList();
    }

    private Extent extent(String type) {
        Extent extent = known.get(type);
        if (extent == null) {
            String name = GroupType.nameIn(type).orElse(type);
            int earlier = chain.indexOf(name);
            if (earlier >= 0) {
                String loop = String.join(" -> ", chain.subList(earlier, chain.size())) + " -> " + name;
                throw new GraphException("group \"" + name + "\" contains itself: " + loop);
            }
            chain.add(name);
            requireShallow(chain.size());
            Extent inner = extent(graph.definition(type).orElse(Network.EMPTY));
            requireShallow(chain.size() + inner.depth());
            chain.remove(chain.size() - 1);
            extent = new Extent(inner.nodes(), inner.depth() + 1);
            known.put(type, extent);
        }
        return extent;
    }

    private Extent extent(Network network) {
        long nodes = network.nodes().size();
        int depth = 0;
        for (Node node : network.nodes().values()) {
            Extent inner = GroupType.isGroup(node.type()) ? extent(node.type()) : new Extent(0, 0);
            nodes = Math.min(Integer.MAX_VALUE, nodes + inner.nodes());
            depth = Math.max(depth, inner.depth());
        }
        return new Extent(nodes, depth);
    }

    private void requireShallow(int depth) {
        if (depth > AvailableTypes.MAX_NESTING) {
            throw new GraphException("in group \"" + chain.get(0) + "\", groups nest deeper than the limit of "
                    + AvailableTypes.MAX_NESTING);
        }
    }
}
