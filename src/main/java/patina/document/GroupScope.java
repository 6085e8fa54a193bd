package patina.document;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.Variable;
import patina.graph.edit.GroupValues;
import patina.node.Names;

/** Which level of a graph is being edited: the top, or a group that was entered through one of its nodes.
 *
 * @param nodes the group nodes that lead here, outermost first
 * @param group the name of the group that is open, or nothing at the top
 */
record GroupScope(List<String> nodes, Optional<String> group) {
    /** Enters the group nodes {@code wanted} in turn, and stops at the first that is missing or is no group. */
    static GroupScope in(Graph root, List<String> wanted) {
        GroupScope scope = new GroupScope(List.of(), Optional.empty());
        for (String id : wanted) {
            Optional<String> name = scope.group
                    .map(root.groups()::get)
                    .orElse(root.body())
                    .find(id)
                    .flatMap(node -> GroupType.nameIn(node.type()))
                    .filter(root.groups()::containsKey);
            if (name.isEmpty()) {
                break;
            }
            scope = new GroupScope(List.copyOf(wanted.subList(0, scope.nodes.size() + 1)), name);
        }
        return scope;
    }

    /** The graph with this place as its body, holding the values that the nodes which lead here have set. */
    Graph view(Graph root) {
        return group.map(name ->
                        root.withBody(values(root, outer(root).view(root), name).shown()))
                .orElse(root);
    }

    /** Puts an edited {@link #view} back. A value goes to where it came from: a node that leads here, or the group. */
    Graph merge(Graph root, Graph edited) {
        if (group.isEmpty()) {
            return edited;
        }
        GroupScope outer = outer(root);
        Graph around = outer.view(root);
        GroupValues before = values(root, around, group.get());
        GroupValues.Division after = before.edited(root.withBody(before.shown()), edited);
        refuseToReplaceExpressions(before, after.use());
        refuseToChangeLinkedCopies(root, before.shown(), edited.body());
        Graph defined = edited.withGroup(group.get(), after.definition());
        return after.use().equals(before.use())
                ? defined.withBody(root.body())
                : outer.merge(root, defined.withBody(around.body()).with(after.use()));
    }

    String path(String id) {
        return nodes.isEmpty() ? id : String.join(Plan.INSIDE, nodes) + Plan.INSIDE + id;
    }

    /** Inside the group only the result of its node's expression is seen, and a slider would overwrite it unnoticed. */
    private static void refuseToReplaceExpressions(GroupValues before, Node after) {
        before.use().params().forEach((name, held) -> {
            boolean computed = !held.equals(before.values().getOrDefault(name, held));
            if (computed && !held.equals(after.params().getOrDefault(name, held))) {
                throw new GraphException(Names.label(name) + " is set by an expression on the node \"" + after.id()
                        + "\". Leave the group to change it.");
            }
        });
    }

    /** The uses of a removed variable get the value that it has here, which would then hold for every linked copy. */
    private void refuseToChangeLinkedCopies(Graph root, Network shown, Network edited) {
        if (edited.variables().size() >= shown.variables().size()
                || edited.nodes().equals(shown.nodes())) {
            return;
        }
        List<String> kept = edited.variables().stream().map(Variable::name).toList();
        for (GroupScope copy : in(root, List.of()).scopesOf(group.orElseThrow(), root)) {
            for (Variable theirs : copy.view(root).body().variables()) {
                boolean differs = shown.variables().stream()
                        .anyMatch(ours -> ours.name().equals(theirs.name())
                                && !ours.quantity().equals(theirs.quantity()));
                if (differs && !kept.contains(theirs.name())) {
                    throw new GraphException(Names.label(theirs.name()) + " has another value on the linked copy \""
                            + String.join(Plan.INSIDE, copy.nodes)
                            + "\". Give both the same value, or make this group unique, before you remove it.");
                }
            }
        }
    }

    /** Each way into a group, from this level down. */
    private List<GroupScope> scopesOf(String name, Graph root) {
        if (group.equals(Optional.of(name))) {
            return List.of(this);
        }
        return group.map(root.groups()::get).orElse(root.body()).nodes().values().stream()
                .map(node -> in(
                        root,
                        Stream.concat(nodes.stream(), Stream.of(node.id())).toList()))
                .filter(inner -> inner.nodes.size() > nodes.size() && !inner.repeatsAGroup(root))
                .flatMap(inner -> inner.scopesOf(name, root).stream())
                .toList();
    }

    /** Only a damaged file has a group inside itself. */
    private boolean repeatsAGroup(Graph root) {
        return IntStream.range(1, nodes.size())
                .anyMatch(length -> in(root, nodes.subList(0, length)).group.equals(group));
    }

    private GroupScope outer(Graph root) {
        return in(root, nodes.subList(0, nodes.size() - 1));
    }

    private GroupValues values(Graph root, Graph around, String name) {
        return GroupValues.of(Objects.requireNonNull(root.groups().get(name)), around, nodes.get(nodes.size() - 1));
    }
}
