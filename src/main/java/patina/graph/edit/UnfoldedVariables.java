package patina.graph.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patina.expression.Dialect;
import patina.expression.ExpressionText;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GroupArguments;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.ExpressionJson;
import patina.node.Param;
import patina.node.ParamKind;

/**
 * Prepares a group's node for {@link Ungrouping}, by rewriting the group's expressions in the terms of the graph around
 * it. Where the node gives a variable an expression, that takes the variable's place. Any other variable of the group
 * becomes one of the graph.
 */
final class UnfoldedVariables {
    private final String id;
    private final GroupType type;
    private final AvailableTypes types;

    /** The group with the node's values. */
    private final Network inner;

    private Graph graph;

    private UnfoldedVariables(Graph graph, Node use, GroupType type) {
        this.graph = graph;
        this.id = use.id();
        this.type = type;
        this.types = AvailableTypes.of(graph);
        this.inner = GroupArguments.applied(use, type, graph.environment());
    }

    /** The node uses a temporary group in the result, which is fit only for unfolding. */
    static Graph prepared(Graph graph, Node use, GroupType type) {
        return new UnfoldedVariables(graph, use, type).prepared();
    }

    private Graph prepared() {
        inner.variables().forEach(this::replaceExposedParam);
        Map<String, String> replacements = new HashMap<>();
        for (Variable variable : inner.variables()) {
            replacements.put(variable.spelling(), inlined(variable).orElseGet(() -> adopted(variable)));
        }
        Network body = VariableUses.substituted(inner, types, replacements).withParams(List.copyOf(inner.exposed()));
        Map<String, Json> expressions = new TreeMap<>();
        for (ExposedParam exposed : inner.exposed()) {
            expressionFor(exposed).ifPresent(json -> expressions.put(exposed.name(), json));
        }
        String name = Ids.fresh("unfolded", graph.groups()::containsKey);
        return graph.withGroup(name, body)
                .with(graph.node(id).withType(GroupType.PREFIX + name).withParams(expressions));
    }

    /** An exposed parameter that sets the variable would be left with nothing to set, so it becomes a variable too. */
    private void replaceExposedParam(Variable variable) {
        ExposedParam exposed = ExposedParamEdits.setting(graph, new ExposedParam.Target(id, variable.name()))
                .orElse(null);
        if (exposed == null || ExpressionJson.textOf(given(variable.name())).isPresent()) {
            return;
        }
        Network others = graph.body()
                .withParams(graph.body().params().stream()
                        .filter(param -> !param.equals(exposed))
                        .toList());
        String name = VariableEdits.freeName(exposed.name(), other -> VariableEdits.isTaken(others, other));
        Variable narrowed = variable.withLimits(exposed.limits().or(variable::limits));
        Variable made = (narrowed.error().isEmpty() ? narrowed : variable)
                .withName(name)
                .withHelp(exposed.help().isBlank() ? variable.help() : exposed.help());
        Graph before = graph;
        graph = graph.withBody(graph.body()
                .withParamRenamed(exposed.name(), name)
                .mapParams(param -> param.name().equals(name) ? made : param));
        for (ExposedParam.Target target : exposed.targets()) {
            ParamSlot slot = new ParamSlot(target, ParamSlot.Part.WHOLE);
            if (types.target(before.body(), target).isPresent()
                    && slot.present(before).equals(variable.param().defaultJson())) {
                graph = slot.set(graph, ExpressionJson.of(made.spelling()));
            }
        }
    }

    /** The node's expression for a variable, as text that can stand in the variable's place. */
    private Optional<String> inlined(Variable variable) {
        Json given = given(variable.name());
        ParamKind<?> kind = variable.param().kind();
        String text = ExpressionJson.textOf(given).orElse("").strip();
        if (result(kind, given).isEmpty() || !isOneTerm(text)) {
            return Optional.empty();
        }
        boolean inFormula = usesInFormula(variable);
        if (inFormula
                && ExpressionText.variables(text, Dialect.PARAMETER).stream()
                        .anyMatch(name -> VariableNames.problem(name).isPresent())) {
            return Optional.empty();
        }
        if (graph.body().variables().stream().anyMatch(own -> own.spelling().equals(text) && fits(own, variable))) {
            return Optional.of(text);
        }
        return switch (variable.kind()) {
            case NUMBER -> Optional.of(variable.limits().isPresent() ? clamped(text, kind) : "(" + text + ")");
            case INTEGER -> {
                String whole = "round(" + text + ")";
                yield Optional.of(variable.limits().isPresent() ? clamped(whole, kind) : whole);
            }
            case SWITCH -> Optional.of("((" + text + ") != 0)");
            // Mixing makes a grey a colour. In a formula an rgba would set the alpha, which a variable does not.
            case COLOR ->
                inFormula && text.contains("rgba")
                        ? Optional.empty()
                        : Optional.of("clamp(mix(#000000, " + text + ", 1), 0, 1)");
        };
    }

    /** Adds a variable to the graph, and returns its spelling there. */
    private String adopted(Variable variable) {
        String name = VariableEdits.freeName(graph, variable.name());
        List<NetworkParam> params = new ArrayList<>(graph.body().params());
        params.add(variable.withName(name));
        graph = graph.withBody(graph.body().withParams(params));
        return VariableNames.spelling(name);
    }

    /** The node's expression for an exposed parameter, in a form that gives every target the value it has now. */
    private Optional<Json> expressionFor(ExposedParam exposed) {
        ParamKind<?> kind = type.findParam(exposed.name()).map(Param::kind).orElse(null);
        Json given = given(exposed.name());
        if (kind == null || !ExpressionJson.isIn(kind, given)) {
            return Optional.empty();
        }
        Json bounded = ExpressionJson.map(
                kind, given, (each, text) -> ExpressionJson.of(isOneTerm(text) ? clamped(text, each) : text));
        return List.of(given, bounded).stream()
                .filter(json -> exposed.targets().stream()
                        .flatMap(target -> types.target(inner, target).stream())
                        .allMatch(target -> result(target.kind(), json).equals(result(kind, given))))
                .findFirst();
    }

    private boolean usesInFormula(Variable variable) {
        Network changed = VariableUses.rewritten(
                inner,
                types,
                (text, dialect) -> dialect == Dialect.FORMULA
                                && ExpressionText.variables(text, dialect).contains(variable.spelling())
                        ? ""
                        : text);
        return !changed.equals(inner);
    }

    private Json given(String param) {
        return graph.node(id).params().getOrDefault(param, new Json.Null());
    }

    private Optional<Json> result(ParamKind<?> kind, Json json) {
        try {
            return Optional.of(graph.environment().evaluated(kind, json));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    /** Whether every value of one variable is legal for the other. */
    private static boolean fits(Variable one, Variable other) {
        return one.kind() == other.kind()
                && other.limits()
                        .map(outer -> one.limits()
                                .filter(own -> own.min() >= outer.min() && own.max() <= outer.max())
                                .isPresent())
                        .orElse(true);
    }

    /** Text with named results or comments cannot be put in parentheses. */
    private static boolean isOneTerm(String text) {
        return !text.isBlank() && !text.contains(";") && !text.contains("//");
    }

    private static String clamped(String text, ParamKind<?> kind) {
        return kind.numberRange()
                .map(range -> "clamp(" + text + ", " + Json.of(range.min()) + ", " + Json.of(range.max()) + ")")
                .orElse(text);
    }
}
