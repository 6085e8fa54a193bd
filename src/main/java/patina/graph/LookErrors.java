package patina.graph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.Names;
import patina.node.Param;

/** Finds the values of a look that its network cannot take. */
public final class LookErrors {
    private LookErrors() {}

    /** Why each does not fit, by the name that the look gives it. */
    public static Map<String, String> of(Look look, Network network, AvailableTypes types) {
        Network applied = network.withExposedValues(look.values());
        Environment environment = types.environmentOf(applied);
        List<String> known = network.params().stream().map(NetworkParam::name).toList();
        Map<String, String> errors = new TreeMap<>();
        look.values().keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> errors.put(name, Names.unknown("name", name, known)));
        for (Variable variable : applied.variables()) {
            if (look.values().containsKey(variable.name())) {
                variable.error().ifPresent(error -> errors.put(variable.name(), error));
            }
        }
        for (ExposedParam exposed : network.exposed()) {
            Json value = look.values().getOrDefault(exposed.name(), new Json.Null());
            try {
                if (!(value instanceof Json.Null)) {
                    types.paramOf(network, exposed)
                            .map(Param::kind)
                            .ifPresent(kind -> environment.resolve(kind, value));
                    exposed.targets()
                            .forEach(target -> types.target(network, target)
                                    .ifPresent(param -> environment.resolve(param, value)));
                }
            } catch (BadValueException e) {
                errors.put(exposed.name(), String.valueOf(e.getMessage()));
            }
        }
        return errors;
    }
}
