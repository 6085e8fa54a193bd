package patina.graph.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.GroupUse;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.node.Names;

/** Keeps a graph's table of group definitions in step with its nodes. */
public final class GroupDefinitions {
    private GroupDefinitions() {}

    /**
     * Nodes made ready to be added to a graph.
     *
     * @param graph with the definitions that the nodes need
     * @param nodes with their types changed to the names those definitions got
     */
    public record Adopted(Graph graph, Network nodes) {}

    /** Brings in the groups that {@code source}'s body uses. One whose name is taken by another gets a new name. */
    public static Adopted adopt(Graph graph, Graph source) {
        Map<String, Network> needed = GroupUse.neededBy(source.body(), source.groups());
        Map<String, String> names = new HashMap<>();
        Set<String> taken = new HashSet<>(graph.groups().keySet());
        taken.addAll(needed.keySet());
        needed.forEach((name, group) -> {
            boolean same = group.equals(graph.groups().get(name))
                    && GroupUse.neededBy(group, needed).equals(GroupUse.neededBy(group, graph.groups()));
            if (graph.groups().containsKey(name) && !same) {
                String fresh = Ids.fresh(name, taken::contains);
                taken.add(fresh);
                names.put(name, fresh);
            }
        });
        Map<String, Network> groups = new TreeMap<>(graph.groups());
        needed.forEach((name, group) -> groups.put(names.getOrDefault(name, name), retyped(group, names)));
        return new Adopted(graph.withGroups(groups), retyped(source.body(), names));
    }

    public static Graph renamed(Graph graph, String name, String wanted) {
        String fresh = Ids.require(Names.fold(wanted));
        if (!fresh.equals(name) && graph.groups().containsKey(fresh)) {
            throw new GraphException("there is already a group called \"" + fresh + "\"");
        }
        Map<String, Network> groups = new TreeMap<>();
        graph.groups().forEach((other, group) -> groups.put(other.equals(name) ? fresh : other, group));
        return graph.withGroups(groups).mapNetworks(network -> retyped(network, Map.of(name, fresh)));
    }

    /** Gives a group's node a copy of the definition, so that edits inside it reach no other node. */
    public static Graph madeUnique(Graph graph, String id) {
        Node use = graph.node(id);
        GroupType type = GroupEdits.requireGroup(graph, use);
        String name = Ids.fresh(type.name(), graph.groups()::containsKey);
        return graph.withGroup(name, type.body()).with(use.withType(GroupType.PREFIX + name));
    }

    /**
     * Finishes an edit. Definitions that lost their last use go, and so do wires and values for ports and parameters
     * that a group no longer has. Throws {@link GraphException} if the edit put a group inside itself.
     */
    public static Graph tidied(Graph before, Graph after) {
        if (after.groups().isEmpty()) {
            return after;
        }
        Optional<String> obstacle = GroupUse.expansionError(after);
        if (obstacle.isPresent() && GroupUse.expansionError(before).isEmpty()) {
            throw new GraphException(obstacle.get());
        }
        Map<String, Network> groups = new TreeMap<>(after.groups());
        Set<String> stillUsed = GroupUse.neededBy(after.body(), after.groups()).keySet();
        GroupUse.neededBy(before.body(), before.groups()).keySet().stream()
                .filter(name -> !stillUsed.contains(name))
                .forEach(groups::remove);
        Graph pruned = after.withGroups(groups);
        return groups.equals(before.groups()) ? pruned : new GroupInterfaces(before, pruned).followed();
    }

    private static Network retyped(Network network, Map<String, String> names) {
        return network.mapNodes(node -> GroupType.nameIn(node.type())
                .map(names::get)
                .map(name -> node.withType(GroupType.PREFIX + name))
                .orElse(node));
    }
}
