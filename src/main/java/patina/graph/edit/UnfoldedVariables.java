package patina.graph.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.ExpressionJson;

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
        this.inner = type.bodyFor(use, graph.environment());
    }

    /** The node uses a temporary group in the result, which is fit only for unfolding. */
    static Graph prepared(Graph graph, Node use, GroupType type) {
        return new UnfoldedVariables(graph, use, type).prepared();
    }

    private Graph prepared() {
        inner.variables().forEach(this::replaceExposedParam);
        InlinedArguments arguments = new InlinedArguments(graph, inner, types);
        Map<String, String> replacements = new HashMap<>();
        for (Variable variable : inner.variables()) {
            replacements.put(
                    variable.spelling(),
                    arguments.forVariable(variable, given(variable.name())).orElseGet(() -> adopted(variable)));
        }
        Network body = VariableUses.substituted(inner, types, replacements).withParams(List.copyOf(inner.exposed()));
        Map<String, Json> expressions = new TreeMap<>();
        for (ExposedParam exposed : inner.exposed()) {
            type.findParam(exposed.name())
                    .flatMap(param -> arguments.forTargets(exposed, param.kind(), given(exposed.name())))
                    .ifPresent(json -> expressions.put(exposed.name(), json));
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
        Network others = graph.body().withoutParam(exposed.name());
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
            ParamSlot slot = ParamSlot.of(target);
            if (types.target(before.body(), target).isPresent()
                    && slot.present(before).equals(variable.param().defaultJson())) {
                graph = slot.set(graph, ExpressionJson.of(made.spelling()));
            }
        }
    }

    /** Adds a variable to the graph, and returns its spelling there. */
    private String adopted(Variable variable) {
        String name = VariableEdits.freeName(graph, variable.name());
        graph = graph.withBody(graph.body().withParam(variable.withName(name)));
        return VariableNames.spelling(name);
    }

    private Json given(String param) {
        return graph.node(id).params().getOrDefault(param, new Json.Null());
    }
}
