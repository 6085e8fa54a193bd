package patina.graph.edit;

import java.util.List;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.json.Json;
import patina.node.Axis;
import patina.node.Environment;
import patina.node.ExpressionJson;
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
        return GroupType.isGroup(node.type())
                ? node.withParam(param.name(), param.kind().write(legal))
                : node.with(param, legal);
    }

    /** Sets the values, and the axes of values, that differ from the node's. An expression always stays. */
    public static Node setAll(Node node, NodeType type, Values values, Environment environment) {
        Node changed = node;
        for (Param<?> param : type.params()) {
            changed = setIfChanged(changed, param, values, environment);
        }
        return changed;
    }

    private static <T> Node setIfChanged(Node node, Param<T> param, Values values, Environment environment) {
        T value = values.get(param);
        T present = node.value(param, environment);
        if (value.equals(present)) {
            return node;
        }
        Json held = node.params().getOrDefault(param.name(), new Json.Null());
        if (!ExpressionJson.isIn(param.kind(), held)) {
            return set(node, param, value);
        }
        if (!(held instanceof Json.Array)) {
            return node;
        }
        Json written = param.kind().write(param.kind().clamp(value));
        return node.withParam(
                param.name(),
                Json.array(
                        List.of(Axis.X, Axis.Y),
                        axis -> axis.of(ExpressionJson.textOf(axis.of(held)).isPresent() ? held : written)));
    }
}
