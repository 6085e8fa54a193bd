package patina.graph.edit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.ReferenceTypes;
import patina.node.Names;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.OutputNode;

/** Folds nodes into a group and unfolds them again. Neither changes a picture. */
public final class GroupEdits {
    /** An edited graph, and the nodes that took the place of the selection. */
    public record Result(Graph graph, Set<String> selection) {}

    private GroupEdits() {}

    /**
     * Wires that cross the selection's border become ports. Output and input nodes stay outside, as they belong to the
     * graph itself, and so do loads and stores whose other end is not selected.
     */
    public static Result group(Graph graph, Set<String> selection) {
        Set<String> ids = foldable(graph, selection);
        if (ids.isEmpty()) {
            throw new GraphException("select some nodes to group; outputs stay outside a group");
        }
        if (Grouping.surroundsAnother(graph.body(), ids)) {
            throw new GraphException("a wire leaves the selection and comes back: select the nodes on its way too");
        }
        String name = Ids.fresh(
                "group",
                taken -> graph.groups().containsKey(taken) || graph.find(taken).isPresent());
        return new Result(new Grouping(graph, ids, name).graph(), Set.of(name));
    }

    public static Result ungroup(Graph graph, String id) {
        Node use = graph.node(id);
        GroupType type = requireGroup(graph, use);
        if (use.bypass()) {
            throw new GraphException("\"" + id + "\" is bypassed: switch it on to ungroup it");
        }
        Graph prepared = UnfoldedVariables.prepared(graph, use, type);
        Result result = new Ungrouping(prepared, prepared.node(id), requireGroup(prepared, prepared.node(id))).result();
        return new Result(result.graph().withGroups(graph.groups()), result.selection());
    }

    static GroupType requireGroup(Graph graph, Node use) {
        if (ReferenceTypes.isReference(use.type())) {
            throw new GraphException("\"" + use.id() + "\" refers to another graph: embed a copy of it first");
        }
        return AvailableTypes.of(graph)
                .groupOf(use)
                .orElseThrow(() -> new GraphException("\"" + use.id() + "\" is not a group"));
    }

    private static Set<String> foldable(Graph graph, Set<String> selection) {
        Set<String> ids = new TreeSet<>(selection);
        ids.removeIf(id -> graph.node(id).is(OutputNode.TYPE) || graph.node(id).is(InputNode.TYPE));
        Map<String, List<Node>> loads = graph.body().ofType(LoadNode.TYPE).stream()
                .collect(Collectors.groupingBy(load -> Names.fold(load.storeName())));
        graph.body().stores().forEach((name, stores) -> {
            List<String> ends = Stream.concat(stores.stream(), loads.getOrDefault(name, List.of()).stream())
                    .map(Node::id)
                    .toList();
            if (!ids.containsAll(ends)) {
                ends.forEach(ids::remove);
            }
        });
        return ids;
    }
}
