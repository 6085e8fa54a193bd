package patina.node;

import java.util.HashMap;
import java.util.Map;
import patina.json.Json;

/** A value for every parameter of one node: the default, unless another was given. Immutable. */
public final class Values {
    public static final Values DEFAULTS = new Values(Map.of(), Version.FIRST);

    private final Map<Param<?>, Object> given;
    private final int version;

    private Values(Map<Param<?>, Object> given, int version) {
        this.given = given;
        this.version = version;
    }

    /** The version of the node's type that is to render these values. */
    public int version() {
        return version;
    }

    public Values withVersion(int other) {
        return other == version ? this : new Values(given, other);
    }

    @SuppressWarnings("unchecked") // with() is the only way in, and it pairs a Param<T> with a T.
    public <T> T get(Param<T> param) {
        return (T) given.getOrDefault(param, param.defaultValue());
    }

    public <T> Json json(Param<T> param) {
        return param.kind().write(get(param));
    }

    public <T> Values with(Param<T> param, T value) {
        Map<Param<?>, Object> more = new HashMap<>(given);
        more.put(param, value);
        return new Values(more, version);
    }

    /** Throws {@link BadValueException} if the value does not fit. */
    public <T> Values withJson(Param<T> param, Json value) {
        return with(param, param.kind().read(value));
    }
}
