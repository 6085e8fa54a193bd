package patina.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Look;
import patina.graph.LookErrors;
import patina.json.Json;

/** Edits to the looks of a graph's body. Each throws {@link GraphException} if it is refused. */
public final class LookEdits {
    private LookEdits() {}

    public static Optional<Look> named(Graph graph, String name) {
        return graph.body().looks().stream().filter(look -> look.isCalled(name)).findFirst();
    }

    /** The first look that the graph has now, so that applying it would change no value. */
    public static Optional<Look> present(Graph graph) {
        Map<String, Json> now = presentValues(graph);
        return graph.body().looks().stream()
                .filter(look -> !look.values().isEmpty()
                        && now.entrySet().containsAll(look.values().entrySet()))
                .findFirst();
    }

    /** Saves the present value of every variable and exposed parameter. It replaces a look of the same name. */
    public static Graph save(Graph graph, String name) {
        Look saved = new Look(requireName(name), presentValues(graph));
        if (saved.values().isEmpty()) {
            throw new GraphException("a look holds values of variables and exposed parameters, and there are none");
        }
        List<Look> looks = new ArrayList<>(graph.body().looks());
        named(graph, name).ifPresentOrElse(old -> looks.set(looks.indexOf(old), saved), () -> looks.add(saved));
        return with(graph, looks);
    }

    /** Sets the values that the look holds, and leaves the others. */
    public static Graph apply(Graph graph, String name) {
        Look look = require(graph, name);
        LookErrors.of(look, graph.body(), AvailableTypes.of(graph)).forEach((param, error) -> {
            throw new GraphException("look " + Json.of(look.name()) + ": parameter \"" + param + "\": " + error);
        });
        return graph.withBody(graph.body().withExposedValues(look.values()));
    }

    public static Graph rename(Graph graph, String name, String wanted) {
        Look old = require(graph, name);
        if (!old.isCalled(wanted) && named(graph, wanted).isPresent()) {
            throw new GraphException("there is already a look called " + Json.of(wanted.strip()));
        }
        List<Look> looks = new ArrayList<>(graph.body().looks());
        looks.set(looks.indexOf(old), new Look(requireName(wanted), old.values()));
        return with(graph, looks);
    }

    public static Graph delete(Graph graph, String name) {
        List<Look> looks = new ArrayList<>(graph.body().looks());
        looks.remove(require(graph, name));
        return with(graph, looks);
    }

    /** An exposed parameter that holds an expression gives the expression. */
    private static Map<String, Json> presentValues(Graph graph) {
        AvailableTypes types = AvailableTypes.of(graph);
        Map<String, Json> values = new TreeMap<>();
        graph.body().variables().forEach(variable -> values.put(variable.name(), variable.value()));
        for (ExposedParam exposed : graph.body().exposed()) {
            ExposedParam.Target first = exposed.firstTarget();
            if (types.target(graph.body(), first).isPresent()) {
                values.put(exposed.name(), ParamSlot.of(first).get(graph));
            }
        }
        return values;
    }

    private static Look require(Graph graph, String name) {
        List<String> known = graph.body().looks().stream().map(Look::name).toList();
        return named(graph, name)
                .orElseThrow(() -> new GraphException("unknown look " + Json.of(name) + "; "
                        + (known.isEmpty() ? "the graph has no looks" : "the looks are: " + String.join(", ", known))));
    }

    private static String requireName(String name) {
        if (name.isBlank()) {
            throw new GraphException("a look needs a name");
        }
        return name.strip();
    }

    private static Graph with(Graph graph, List<Look> looks) {
        return graph.withBody(graph.body().withLooks(looks));
    }
}
