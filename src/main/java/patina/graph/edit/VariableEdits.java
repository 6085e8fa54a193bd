package patina.graph.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import patina.expression.Dialect;
import patina.expression.ExpressionText;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.ExpressionJson;
import patina.node.Names;
import patina.node.Param;
import patina.node.ParamKind;

/** Edits to the variables of a graph's body. Each throws {@link GraphException} if it is refused. */
public final class VariableEdits {
    private VariableEdits() {}

    public static Optional<Variable> named(Graph graph, String name) {
        return graph.body().variables().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    /** The name that some typed text stands for: "Row count" is {@code row-count}. */
    public static String nameFor(String text) {
        return Ids.from(Names.fold(text), "");
    }

    /** A name near to any text that a new variable can have. */
    public static String freeName(Graph graph, String text) {
        return freeName(text, name -> isTaken(graph.body(), name));
    }

    public static Graph add(Graph graph, Variable variable) {
        requireUsable(graph.body(), variable.name());
        return graph.withBody(graph.body().withParam(requireLegal(variable)));
    }

    /** Adds one with a free name and a starting value. It comes last among the body's parameters. */
    public static Graph add(Graph graph, String wanted, Variable.Kind kind) {
        Json value =
                switch (kind) {
                    case NUMBER -> Json.of(0.5f);
                    case INTEGER -> Json.of(1);
                    case SWITCH -> Json.of(true);
                    case COLOR -> Json.of("#808080");
                };
        Optional<ExposedParam.Limits> limits = kind.takesRange()
                ? Optional.of(new ExposedParam.Limits(0, kind == Variable.Kind.NUMBER ? 1 : 10))
                : Optional.empty();
        return add(graph, Variable.of(freeName(graph, wanted), kind, value).withLimits(limits));
    }

    /** A number is clamped to the variable's range. */
    public static Graph set(Graph graph, String name, Json value) {
        Variable old = require(graph, name);
        return graph.withChanged(requireLegal(old.withValue(old.clamp(value))));
    }

    /** {@code param} is the variable's {@link Variable#param}. */
    public static <T> Graph set(Graph graph, Param<T> param, T value) {
        return set(graph, param.name(), param.kind().write(value));
    }

    /** Rewrites its uses in expressions, formulas and looks. {@code wanted} is read by {@link #nameFor}. */
    public static Graph rename(Graph graph, String name, String wanted) {
        Variable old = require(graph, name);
        String fresh = nameFor(wanted);
        if (fresh.equals(name)) {
            return graph;
        }
        requireUsable(graph.body().withoutParam(name), fresh);
        Network rewritten = VariableUses.substituted(
                graph.body(), AvailableTypes.of(graph), Map.of(old.spelling(), VariableNames.spelling(fresh)));
        return graph.withBody(rewritten.withParamRenamed(name, fresh));
    }

    public static Graph describe(Graph graph, String name, String help) {
        return graph.withChanged(require(graph, name).withHelp(help.strip()));
    }

    /** Sets the range, and clamps the variable's value and those in looks to it. */
    public static Graph limit(Graph graph, String name, Optional<ExposedParam.Limits> limits) {
        Variable limited = require(graph, name).withLimits(limits);
        if (limits.isPresent() && !limited.kind().takesRange()) {
            throw new GraphException("only a number or an integer has a range");
        }
        Network body = graph.body()
                .mapLooks(look -> look.mapValues((param, value) -> param.equals(name) ? limited.clamp(value) : value));
        return graph.withBody(body).withChanged(limited.withValue(limited.clamp(limited.value())));
    }

    /** Its uses get its present value. An expression that then depends on nothing becomes a plain value. */
    public static Graph remove(Graph graph, String name) {
        Variable old = require(graph, name);
        Network rewritten = VariableUses.mapValues(graph.body(), AvailableTypes.of(graph), (kind, value) -> {
            if (kind instanceof ParamKind.Formula) {
                return VariableUses.rewritten(
                        kind, value, (text, dialect) -> ExpressionText.replace(text, dialect, name, old.quantity()));
            }
            return ExpressionJson.map(kind, value, (each, text) -> withValueOf(old, each, text));
        });
        return graph.withBody(rewritten.withoutParam(name));
    }

    /** Whether a parameter has this name, or one that expressions would spell the same. */
    static boolean isTaken(Network network, String name) {
        return network.params().stream()
                .anyMatch(param -> VariableNames.spelling(param.name()).equals(VariableNames.spelling(name)));
    }

    static String freeName(String text, Predicate<String> taken) {
        String wanted = nameFor(text);
        String usable = VariableNames.problem(wanted).isEmpty() ? wanted : nameFor("value " + wanted);
        return Ids.fresh(VariableNames.problem(usable).isEmpty() ? usable : "value", taken);
    }

    static Variable require(Graph graph, String name) {
        List<String> known =
                graph.body().variables().stream().map(Variable::name).toList();
        return named(graph, name).orElseThrow(() -> new GraphException(Names.unknown("variable", name, known)));
    }

    private static Json withValueOf(Variable variable, ParamKind<?> kind, String text) {
        String replaced = ExpressionText.replace(text, Dialect.PARAMETER, variable.name(), variable.quantity());
        Set<String> others = ExpressionText.variables(replaced, Dialect.PARAMETER);
        Json expression = ExpressionJson.of(replaced);
        // The result of random depends on the graph's seed.
        if (replaced.equals(text) || !others.isEmpty() || replaced.contains("random") || VariableUses.isStandIn(kind)) {
            return expression;
        }
        try {
            return Environment.NONE.evaluated(kind, expression);
        } catch (BadValueException e) {
            return expression;
        }
    }

    private static void requireUsable(Network network, String name) {
        VariableNames.problem(name).ifPresent(problem -> {
            throw new GraphException(problem);
        });
        if (isTaken(network, name)) {
            throw new GraphException("there is already a variable or an exposed parameter called \"" + name + "\"");
        }
    }

    private static Variable requireLegal(Variable variable) {
        variable.error().ifPresent(error -> {
            throw new GraphException("variable \"" + variable.name() + "\": " + error);
        });
        return variable;
    }
}
