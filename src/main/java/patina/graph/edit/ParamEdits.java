package patina.graph.edit;

import patina.graph.GroupType;
import patina.graph.Node;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.Values;

/** Sets a node's parameters for the editor: clamps each value, and keeps defaults out of the file. */
public final class ParamEdits {
    private ParamEdits() {}

    /**
     * A built-in node's default is left out of the file. A group's is written all the same, because it changes whenever
     * the group is edited.
     */
    public static <T> Node set(Node node, Param<T> param, T value) {
        T legal = param.kind().clamp(value);
        return GroupType.nameIn(node.type()).isPresent()
                ? node.withParam(param.name(), param.kind().write(legal))
                : node.with(param, legal);
    }

    /** Sets the parameters whose values differ from the node's, and leaves the text of the others alone. */
    public static Node setAll(Node node, NodeType type, Values values) {
        Node changed = node;
        for (Param<?> param : type.params()) {
            changed = setIfChanged(changed, param, values);
        }
        return changed;
    }

    private static <T> Node setIfChanged(Node node, Param<T> param, Values values) {
        T value = values.get(param);
        return value.equals(node.value(param)) ? node : set(node, param, value);
    }
}
