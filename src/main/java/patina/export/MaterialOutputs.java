package patina.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import patina.graph.Graph;
import patina.graph.Node;
import patina.node.Names;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;

/** Chooses the output node that supplies each role (colour, normal and so on), for exports and previews alike. */
public final class MaterialOutputs {
    /** What to say about an export for an engine when {@link #of} is empty. */
    public static final String NO_ROLES = "no output has a role, so the material is empty; set the role of each output"
            + " node, such as color or normal";

    private MaterialOutputs() {}

    /** Outputs with nothing wired to them do not count. */
    public static Map<Role, Node> of(Graph graph) {
        return choose(wired(graph), Node::id, MaterialOutputs::roleOf);
    }

    /** One message for each output that has a role, but is not the one that the material uses. */
    public static List<String> passedOver(Graph graph) {
        Map<Role, Node> chosen = of(graph);
        return wired(graph).stream()
                .filter(node -> roleOf(node) != Role.OTHER && !chosen.containsValue(node))
                .map(node -> passedOver(node, Objects.requireNonNull(chosen.get(roleOf(node)))))
                .toList();
    }

    /** Of several with one role, the one named after it counts, or else the first. */
    static <T> Map<Role, T> choose(List<T> outputs, Function<T, String> id, Function<T, Role> roleOf) {
        Map<Role, T> chosen = new EnumMap<>(Role.class);
        for (T output : outputs) {
            Role role = roleOf.apply(output);
            if (!chosen.containsKey(role) || id.apply(output).equals(Names.of(role))) {
                chosen.put(role, output);
            }
        }
        chosen.remove(Role.OTHER);
        return chosen;
    }

    private static String passedOver(Node spare, Node used) {
        return "outputs \"" + used.id() + "\" and \"" + spare.id() + "\" both have the role " + Names.of(roleOf(used))
                + "; the material uses \"" + used.id() + "\"";
    }

    private static List<Node> wired(Graph graph) {
        return graph.body().ofType(OutputNode.TYPE).stream()
                .filter(node -> !node.inputs().isEmpty())
                .toList();
    }

    private static Role roleOf(Node output) {
        return output.value(OutputNode.TYPE.role);
    }
}
