package patina.graph.edit;

import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import patina.expression.Dialect;
import patina.expression.Expression;
import patina.expression.ExpressionException;
import patina.expression.ExpressionText;
import patina.expression.Quantity;
import patina.expression.VariableNames;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.ExpressionJson;
import patina.node.ParamKind;

/**
 * Rewrites an expression that a node gives its group, so that it can stand inside the group and give the same values.
 * What the group's parameter did to the result, such as clamping it, has to be written out.
 *
 * @param graph around the group's node
 * @param inner the group with the node's values
 */
record InlinedArguments(Graph graph, Network inner, AvailableTypes types) {
    /** Two results that agree to this many digits differ only by the rounding of a float. */
    private static final MathContext DIGITS = new MathContext(5);

    /** Text that can stand in a variable's place, if the value is an expression and has such a form. */
    Optional<String> forVariable(Variable variable, Json given) {
        ParamKind<?> kind = variable.param().kind();
        String text = ExpressionJson.textOf(given).orElse("").strip();
        if (result(kind, given).isEmpty() || !isOneTerm(text) || (isInFormula(variable) && !suitsFormula(text))) {
            return Optional.empty();
        }
        if (graph.body().variables().stream().anyMatch(own -> own.spelling().equals(text) && fits(own, variable))) {
            return Optional.of(text);
        }
        boolean limited = variable.limits().isPresent();
        return switch (variable.kind()) {
            case NUMBER ->
                Optional.of(limited ? clamped(text, kind) : "(" + text + ")")
                        .filter(term -> keepsResults(variable, term));
            case INTEGER -> Optional.of(limited ? clamped("round(" + text + ")", kind) : "round(" + text + ")");
            case SWITCH -> Optional.of("((" + text + ") != 0)");
            // Mixing makes a colour of a number.
            case COLOR -> Optional.of("clamp(mix(#000000, " + text + ", 1), 0, 1)");
        };
    }

    /** A value for all the targets of an exposed parameter, if it holds an expression and has such a form. */
    Optional<Json> forTargets(ExposedParam exposed, ParamKind<?> kind, Json given) {
        if (!ExpressionJson.isIn(kind, given)) {
            return Optional.empty();
        }
        Json bounded = ExpressionJson.map(
                kind, given, (each, text) -> ExpressionJson.of(isOneTerm(text) ? clamped(text, each) : text));
        return Stream.of(given, bounded)
                .filter(json -> exposed.targets().stream()
                        .flatMap(target -> types.target(inner, target).stream())
                        .allMatch(target -> result(target.kind(), json).equals(result(kind, given))))
                .findFirst();
    }

    /** A variable rounds its value to a float and a term does not, which can tip a comparison or a floor. */
    private boolean keepsResults(Variable variable, String term) {
        Environment outer = graph.environment();
        Environment rounded = inner.environment(outer);
        Map<String, Quantity> exact = new TreeMap<>(rounded.variables());
        try {
            exact.put(variable.name(), Expression.parse(term).evaluate(outer.variables(), outer.seed()));
        } catch (ExpressionException e) {
            return false;
        }
        return results(rounded).equals(results(rounded.withVariables(exact)));
    }

    private Network results(Environment environment) {
        return VariableUses.mapValues(inner, types, (kind, json) -> {
            try {
                return roughly(environment.evaluated(kind, json));
            } catch (BadValueException e) {
                return json;
            }
        });
    }

    private static Json roughly(Json json) {
        if (json instanceof Json.Array array) {
            return Json.array(array.items(), InlinedArguments::roughly);
        }
        return json instanceof Json.Num number && number.value().scale() > 0
                ? new Json.Num(number.value().round(DIGITS))
                : json;
    }

    private Optional<Json> result(ParamKind<?> kind, Json json) {
        try {
            return Optional.of(graph.environment().evaluated(kind, json));
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    private boolean isInFormula(Variable variable) {
        return VariableUses.spellingsIn(inner, types, Set.of(Dialect.FORMULA)).contains(variable.spelling());
    }

    /** In a formula some names are built in, and an rgba sets the result's alpha, which a variable does not. */
    private static boolean suitsFormula(String text) {
        return !text.contains("rgba")
                && ExpressionText.variables(text, Dialect.PARAMETER).stream()
                        .allMatch(name -> VariableNames.problem(name).isEmpty());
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
