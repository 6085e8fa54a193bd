package patina.graph.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Look;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Variable;

/**
 * Brings a fragment's variables into a graph, so that the fragment looks as it did. One that the graph has with the
 * same name and value is shared. Any other is added, with a number if its name is taken.
 *
 * @param graph with the variables
 * @param fragment with its expressions rewritten to the names that the variables got
 */
record PastedVariables(Graph graph, Graph fragment) {
    static PastedVariables of(Graph graph, Graph fragment) {
        Network body = withLookValues(graph.body(), fragment.body());
        Map<String, String> spellings = new HashMap<>();
        for (Variable variable : fragment.body().variables()) {
            if (graph.body().variables().stream().anyMatch(own -> isSame(own, variable))) {
                continue;
            }
            Network sofar = body;
            String name = VariableEdits.isTaken(body, variable.name())
                    ? VariableEdits.freeName(
                            variable.name(),
                            other -> VariableEdits.isTaken(sofar, other)
                                    || VariableEdits.isTaken(fragment.body(), other))
                    : variable.name();
            body = body.withParam(variable.withName(name));
            spellings.put(variable.spelling(), VariableNames.spelling(name));
        }
        return new PastedVariables(
                graph.withBody(body),
                fragment.withBody(VariableUses.substituted(fragment.body(), AvailableTypes.of(fragment), spellings)));
    }

    private static boolean isSame(Variable one, Variable other) {
        return one.spelling().equals(other.spelling())
                && one.kind() == other.kind()
                && one.quantity().equals(other.quantity());
    }

    /** Cutting a node takes its exposed parameters out of the looks, and pasting it puts their values back. */
    private static Network withLookValues(Network body, Network fragment) {
        return body.mapLooks(look -> {
            var values = new TreeMap<>(look.values());
            fragment.looks().stream()
                    .filter(other -> other.isCalled(look.name()))
                    .forEach(other -> fragment.params().stream()
                            .map(NetworkParam::name)
                            .filter(name -> other.values().containsKey(name) && !VariableEdits.isTaken(body, name))
                            .forEach(name -> values.put(name, other.values().get(name))));
            return new Look(look.name(), values);
        });
    }
}
