package patina.node;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import patina.json.Json;
import patina.texture.Size;

/**
 * What a node's values may depend on outside the node. It is the one place where the JSON of a parameter becomes a
 * typed value, for the plan and for the editor alike.
 *
 * @param seed the graph's seed
 * @param size the graph's size. A draft or an export may be rendered at another, so pixel code must not use this one.
 * @param folder where relative paths start
 */
public record Environment(int seed, Size size, Path folder) {
    /** For values that are the same in every graph, such as a name or a choice. */
    public static final Environment NONE = new Environment(0, Size.square(1), Path.of(""));

    /** Throws {@link BadValueException} if the value does not fit the parameter. */
    public <T> T resolve(Param<T> param, Json json) {
        return param.kind().read(json);
    }

    /**
     * All the values of one node. A value that is missing or null takes its default. So does one that does not fit,
     * and {@link Values#errors} says why.
     */
    public Values resolve(NodeType type, int version, Map<String, Json> params) {
        Map<Param<?>, Object> given = new HashMap<>();
        Map<String, String> errors = new HashMap<>();
        for (Param<?> param : type.params()) {
            Json json = params.get(param.name());
            if (json != null && !(json instanceof Json.Null)) {
                try {
                    given.put(param, resolve(param, json));
                } catch (BadValueException e) {
                    errors.put(param.name(), String.valueOf(e.getMessage()));
                }
            }
        }
        return new Values(given, version, Map.copyOf(errors));
    }
}
