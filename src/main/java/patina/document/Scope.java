package patina.document;

import java.util.List;
import java.util.Optional;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.GroupType;

/**
 * A place in a graph: the top, or inside a group that was entered through one of its nodes.
 *
 * @param nodes the group nodes that lead here, outermost first
 * @param group the name of the group that is open, or nothing at the top
 */
record Scope(List<String> nodes, Optional<String> group) {
    /** As far along {@code wanted} as the graph goes. */
    static Scope in(Graph root, List<String> wanted) {
        Scope scope = new Scope(List.of(), Optional.empty());
        for (String id : wanted) {
            Optional<String> name = scope.view(root)
                    .find(id)
                    .flatMap(node -> GroupType.nameIn(node.type()))
                    .filter(root.groups()::containsKey);
            if (name.isEmpty()) {
                break;
            }
            scope = new Scope(List.copyOf(wanted.subList(0, scope.nodes.size() + 1)), name);
        }
        return scope;
    }

    /** The graph with this place as its body. */
    Graph view(Graph root) {
        return group.map(root.groups()::get).map(root::withBody).orElse(root);
    }

    /** Puts an edited {@link #view} back. */
    Graph merge(Graph root, Graph edited) {
        return group.map(name -> edited.withGroup(name, edited.body()).withBody(root.body()))
                .orElse(edited);
    }

    String path(String id) {
        return nodes.isEmpty() ? id : String.join(Plan.INSIDE, nodes) + Plan.INSIDE + id;
    }
}
