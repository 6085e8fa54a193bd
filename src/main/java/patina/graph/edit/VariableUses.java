package patina.graph.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import patina.expression.Dialect;
import patina.expression.ExpressionText;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.ExpressionJson;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/** Finds and rewrites the expressions and formulas in which a network's variables can appear. */
public final class VariableUses {
    /** Stands in for the kind of a parameter that is not known, whose value may be or hold an expression. */
    private static final ParamKind.PerAxis<?> UNKNOWN =
            new ParamKind.PerAxis<>(new ParamKind.Real(new Range(0, 0, 0, 0, Range.Unit.NONE)));

    private VariableUses() {}

    /** The variables of the graph's body that these nodes use, in the order of their declaration. */
    public static List<Variable> usedBy(Graph graph, Collection<String> ids) {
        Set<String> spellings = spellingsIn(
                Network.EMPTY.with(ids.stream().map(graph::node).toList()),
                AvailableTypes.of(graph),
                Set.of(Dialect.values()));
        return graph.body().variables().stream()
                .filter(variable -> spellings.contains(variable.spelling()))
                .toList();
    }

    /** Whether a kind that {@link #mapValues} gave only stands in for one that is not known. */
    static boolean isStandIn(ParamKind<?> kind) {
        return kind.equals(UNKNOWN.each());
    }

    /** The names that are used as variables, whether or not they are declared. */
    static Set<String> spellingsIn(Network network, AvailableTypes types, Set<Dialect> dialects) {
        Set<String> spellings = new HashSet<>();
        rewritten(network, types, (text, dialect) -> {
            if (dialects.contains(dialect)) {
                spellings.addAll(ExpressionText.variables(text, dialect));
            }
            return text;
        });
        return spellings;
    }

    /**
     * What stands in a formula for each variable that one edit has taken away: its new name if it has been renamed, and
     * otherwise its value.
     */
    static Map<String, String> successors(List<Variable> before, List<Variable> after) {
        Map<String, String> replacements = new TreeMap<>();
        for (Variable old : before) {
            String now = successor(old, before, after)
                    .map(Variable::spelling)
                    .orElseGet(() -> ExpressionText.literal(old.quantity(), Dialect.FORMULA));
            if (!now.equals(old.spelling())) {
                replacements.put(old.spelling(), now);
            }
        }
        return replacements;
    }

    /** The same variable after one edit. One that is renamed keeps its place in the list. */
    static Optional<Variable> successor(Variable old, List<Variable> before, List<Variable> after) {
        List<String> names = before.stream().map(Variable::name).toList();
        return after.stream()
                .filter(variable -> variable.name().equals(old.name()))
                .findFirst()
                .or(() -> after.size() == names.size()
                        ? Optional.of(after.get(names.indexOf(old.name())))
                                .filter(found -> !names.contains(found.name()))
                        : Optional.empty());
    }

    /** Writes other text in place of variables, all at once. The keys are the variables' spellings. */
    static Network substituted(Network network, AvailableTypes types, Map<String, String> replacements) {
        return rewritten(network, types, (text, dialect) -> ExpressionText.substitute(text, dialect, replacements));
    }

    static Network rewritten(Network network, AvailableTypes types, BiFunction<String, Dialect, String> change) {
        return mapValues(network, types, (kind, value) -> rewritten(kind, value, change));
    }

    static Json rewritten(ParamKind<?> kind, Json value, BiFunction<String, Dialect, String> change) {
        return kind instanceof ParamKind.Formula && value instanceof Json.Text formula
                ? Json.of(change.apply(formula.value(), Dialect.FORMULA))
                : ExpressionJson.map(
                        kind, value, (each, text) -> ExpressionJson.of(change.apply(text, Dialect.PARAMETER)));
    }

    /** Changes each value, of a node or in a look, that is read with this network's variables. */
    static Network mapValues(Network network, AvailableTypes types, BiFunction<ParamKind<?>, Json, Json> change) {
        BiFunction<String, Json, Json> inLook = (name, json) -> network.findExposed(name)
                .map(ExposedParam::firstTarget)
                .flatMap(target -> network.find(target.node()).flatMap(node -> kindOf(node, target.param(), types)))
                .map(kind -> change.apply(kind, json))
                .orElse(json);
        return network.mapLooks(look -> look.mapValues(inLook)).mapNodes(node -> {
            Map<String, Json> params = new TreeMap<>(node.params());
            params.replaceAll((name, json) -> kindOf(node, name, types)
                    .map(kind -> change.apply(kind, json))
                    .orElse(json));
            return params.equals(node.params()) ? node : node.withParams(params);
        });
    }

    /** Empty for a formula that is handed to a group, because that is read with the group's variables. */
    private static Optional<ParamKind<?>> kindOf(Node node, String param, AvailableTypes types) {
        ParamKind<?> kind = types.of(node)
                .flatMap(type -> type.findParam(param))
                .<ParamKind<?>>map(Param::kind)
                .orElse(UNKNOWN);
        boolean builtIn = types.of(node).filter(BuiltInNode.class::isInstance).isPresent();
        return kind instanceof ParamKind.Formula && !builtIn ? Optional.empty() : Optional.of(kind);
    }
}
