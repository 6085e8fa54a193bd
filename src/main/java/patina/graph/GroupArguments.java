package patina.graph;

import java.util.Map;
import java.util.TreeMap;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.Param;

/** The values that a group's node hands to the group. */
public final class GroupArguments {
    private GroupArguments() {}

    /**
     * Expressions are replaced by their results, as they name the variables of the network around the node. A value
     * whose expression has no result is left out.
     */
    public static Map<String, Json> of(Node use, GroupType type, Environment outer) {
        Map<String, Json> values = new TreeMap<>(use.params());
        for (Param<?> param : type.params()) {
            try {
                values.computeIfPresent(param.name(), (name, json) -> outer.evaluated(param.kind(), json));
            } catch (BadValueException e) {
                values.remove(param.name());
            }
        }
        return values;
    }

    /** The group's body as this node renders it. */
    public static Network applied(Node use, GroupType type, Environment outer) {
        return type.body().withExposedValues(of(use, type, outer));
    }
}
