package patina.graph;

import java.util.Map;
import java.util.Optional;
import patina.json.Json;

/** An entry in the {@code params} of a graph or a group: what {@code --set}, a look or a group's node can set. */
public sealed interface NetworkParam permits ExposedParam, Variable {
    String name();

    Optional<ExposedParam.Limits> limits();

    String help();

    /** Keys of the file that mean nothing to this version. */
    Map<String, Json> extra();

    NetworkParam withName(String other);

    NetworkParam withoutExtra(String key);
}
