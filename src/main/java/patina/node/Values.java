package patina.node;

import java.util.HashMap;
import java.util.Map;
import patina.json.Json;

/** A value for every parameter of one node: the default, unless another was given. Immutable. */
public final class Values {
    public static final Values DEFAULTS = new Values(Map.of(), Version.FIRST, Map.of());

    private final Map<Param<?>, Object> given;
    private final int version;
    private final Map<String, String> errors;

    Values(Map<Param<?>, Object> given, int version, Map<String, String> errors) {
        this.given = given;
        this.version = version;
        this.errors = errors;
    }

    /** Why a value in the file did not fit and was replaced by its default, by the name of its parameter. */
    public Map<String, String> errors() {
        return errors;
    }

    /** The version of the node's type that is to render these values. */
    public int version() {
        return version;
    }

    public Values withVersion(int other) {
        return other == version ? this : new Values(given, other, errors);
    }

    @SuppressWarnings("unchecked") // Only a T is ever stored under a Param<T>.
    public <T> T get(Param<T> param) {
        return (T) given.getOrDefault(param, param.defaultValue());
    }

    public <T> Json json(Param<T> param) {
        return param.kind().write(get(param));
    }

    public <T> Values with(Param<T> param, T value) {
        Map<Param<?>, Object> more = new HashMap<>(given);
        more.put(param, value);
        return new Values(more, version, errors);
    }

    /** Throws {@link BadValueException} if the value does not fit. */
    public <T> Values withJson(Param<T> param, Json value) {
        return with(param, Environment.NONE.resolve(param, value));
    }
}
