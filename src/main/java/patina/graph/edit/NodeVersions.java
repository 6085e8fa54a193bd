package patina.graph.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.node.Version;
import patina.nodes.Catalog;

/** Finds the nodes that have an older version of their type, and updates them. An update may change their look. */
public final class NodeVersions {
    private NodeVersions() {}

    /** The versions that an update would bring, oldest first. */
    public static List<Version> newerThan(Node node) {
        return Catalog.standard().find(node.type()).stream()
                .flatMap(type -> type.versions().stream())
                .filter(version -> version.number() > node.version())
                .toList();
    }

    /** How many nodes {@link #updated} would change. */
    public static int countOlder(Graph graph, Collection<String> ids) {
        List<Node> nodes = ids.stream().map(graph::node).toList();
        return countOlder(nodes, groupsOf(graph, nodes).values());
    }

    /** How many nodes {@link #allUpdated} would change. */
    public static int countOlder(Graph graph) {
        return countOlder(graph.nodes(), graph.groups().values());
    }

    /** Updates some nodes of the body, and all the nodes inside those that are groups. */
    public static Graph updated(Graph graph, Collection<String> ids) {
        List<Node> nodes = ids.stream().map(graph::node).toList();
        Map<String, Network> groups = new HashMap<>(graph.groups());
        groupsOf(graph, nodes).forEach((name, group) -> groups.put(name, group.mapNodes(NodeVersions::newest)));
        return graph.withGroups(groups)
                .withBody(graph.body()
                        .with(nodes.stream().map(NodeVersions::newest).toList()));
    }

    public static Graph allUpdated(Graph graph) {
        return graph.mapNetworks(network -> network.mapNodes(NodeVersions::newest));
    }

    /** A node from a later release keeps its version. */
    private static Node newest(Node node) {
        List<Version> newer = newerThan(node);
        return newer.isEmpty()
                ? node
                : node.withVersion(newer.get(newer.size() - 1).number());
    }

    private static Map<String, Network> groupsOf(Graph graph, List<Node> nodes) {
        return GroupUse.neededBy(Network.EMPTY.with(nodes), graph.groups());
    }

    private static int countOlder(Collection<Node> nodes, Collection<Network> groups) {
        return (int) Stream.concat(nodes.stream(), groups.stream().flatMap(group -> group.nodes().values().stream()))
                .filter(node -> !newerThan(node).isEmpty())
                .count();
    }
}
