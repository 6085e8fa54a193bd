package patina.node;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import patina.expression.Dialect;
import patina.expression.Expression;
import patina.expression.ExpressionText;
import patina.expression.Quantity;
import patina.expression.VariableNames;
import patina.json.Json;
import patina.texture.Size;

/**
 * What a node's values may depend on outside the node. It is the one place where the JSON of a parameter becomes a
 * typed value, for the plan and for the editor alike.
 *
 * @param seed the graph's seed
 * @param size the graph's size. A draft or an export may be rendered at another, so pixel code must not use this one.
 * @param folder where relative paths start
 * @param variables those of the graph or group that holds the node, by their declared names
 */
public record Environment(int seed, Size size, Path folder, Map<String, Quantity> variables) {
    /** For values that are the same in every graph, such as a name or a choice. */
    public static final Environment NONE = new Environment(0, Size.square(1), Path.of(""));

    /** With no variables. */
    public Environment(int seed, Size size, Path folder) {
        this(seed, size, folder, Map.of());
    }

    public Environment withVariables(Map<String, Quantity> others) {
        return new Environment(seed, size, folder, others);
    }

    /** True only if a node's values are sure to be the same in both: none of its expressions reads what differs. */
    public boolean resolvesAlike(NodeType type, Map<String, Json> params, Environment other) {
        if (equals(other)) {
            return true;
        }
        for (Param<?> param : type.params()) {
            Json json = params.get(param.name());
            if (json != null && ExpressionJson.anyIn(param.kind(), json, text -> mayDiffer(text, other))) {
                return false;
            }
        }
        return declaresSameAs(other);
    }

    /** A search of the text is much quicker than parsing it, and at worst finds a name that is part of another. */
    private boolean mayDiffer(String expression, Environment other) {
        for (Map.Entry<String, Quantity> variable : variables.entrySet()) {
            if (!variable.getValue().equals(other.variables.get(variable.getKey()))
                    && expression.contains(VariableNames.spelling(variable.getKey()))) {
                return true;
            }
        }
        return seed != other.seed && ExpressionText.usesSeed(expression);
    }

    /** Whether the two differ at most in the seed and the variables' values. A formula suits both or neither. */
    private boolean declaresSameAs(Environment other) {
        return size.equals(other.size)
                && folder.equals(other.folder)
                && variables.keySet().equals(other.variables.keySet())
                && variables.entrySet().stream()
                        .allMatch(each -> each.getValue().getClass().isInstance(other.variables.get(each.getKey())));
    }

    /** Throws {@link BadValueException} if the value does not fit the parameter. */
    public <T> T resolve(Param<T> param, Json json) {
        return resolve(param.kind(), json);
    }

    public <T> T resolve(ParamKind<T> kind, Json json) {
        return kind.read(evaluated(kind, json));
    }

    /** The value with each expression replaced by its result. Throws {@link BadValueException} if one has none. */
    public Json evaluated(ParamKind<?> kind, Json json) {
        return ExpressionJson.map(kind, json, (each, text) -> ExpressionJson.result(each, text, this));
    }

    /** The values of the variables that a formula names, in the order of their names. */
    public Map<String, Quantity> variablesIn(String formula) {
        Set<String> used = ExpressionText.variables(formula, Dialect.FORMULA);
        Map<String, Quantity> named = new TreeMap<>(variables);
        named.keySet().removeIf(name -> !used.contains(VariableNames.spelling(name)));
        return named;
    }

    /**
     * All the values of one node. A value that is missing or null takes its default. So does one that does not fit,
     * and {@link Values#errors} says why.
     */
    public Values resolve(NodeType type, int version, Map<String, Json> params) {
        Map<Param<?>, Object> given = new HashMap<>();
        Map<String, String> errors = new HashMap<>();
        for (Param<?> param : type.params()) {
            Json json = params.get(param.name());
            if (json != null && !(json instanceof Json.Null)) {
                try {
                    Object value = resolve(param, json);
                    // A formula that is handed to a group names the group's variables, and is checked there.
                    if (param.kind() instanceof ParamKind.Formula && type instanceof BuiltInNode) {
                        checkFormula(value.toString());
                    }
                    given.put(param, value);
                } catch (BadValueException e) {
                    errors.put(param.name(), String.valueOf(e.getMessage()));
                }
            }
        }
        return new Values(given, version, Map.copyOf(errors));
    }

    /** Reading the one value does not check this, so that the editor can show a formula that is wrong. */
    private void checkFormula(String text) {
        Expression.mistakeInFormula(text, variables).ifPresent(mistake -> {
            throw new BadValueException(mistake.placeIn(text) + ": " + mistake.getMessage());
        });
    }
}
