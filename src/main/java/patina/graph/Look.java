package patina.graph;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import patina.json.Json;
import patina.node.Names;

/**
 * A named set of values for a graph's variables and exposed parameters.
 *
 * @param name any text
 * @param values as they stand in the file, by the names of the parameters
 */
public record Look(String name, Map<String, Json> values) {
    public Look {
        values = SortedMaps.copy(values);
    }

    /** Letter case does not count. */
    public boolean isCalled(String other) {
        return Names.fold(name).equals(Names.fold(other));
    }

    /** {@code change} is given each parameter's name and its value. */
    public Look mapValues(BiFunction<String, Json, Json> change) {
        Map<String, Json> changed = new TreeMap<>(values);
        changed.replaceAll(change);
        return new Look(name, changed);
    }

    /** Puts each value under another parameter's name, or drops it. */
    public Look mapParams(Function<String, Optional<String>> change) {
        Map<String, Json> changed = new TreeMap<>();
        values.forEach((param, value) -> change.apply(param).ifPresent(other -> changed.put(other, value)));
        return new Look(name, changed);
    }
}
