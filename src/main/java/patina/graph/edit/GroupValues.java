package patina.graph.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.ExpressionJson;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/**
 * A group as one of its nodes renders it: the definition, with the values that this node has set. Edits are made to
 * that, and then divided between the definition and the node.
 *
 * @param values the node's, with the results of its expressions
 */
public record GroupValues(Network definition, Node use, Map<String, Json> values) {
    /** The definition and the node after an edit. */
    public record Division(Network definition, Node use) {}

    /** {@code id} is the group's node in the body of {@code around}. */
    public static GroupValues of(Network definition, Graph around, String id) {
        Node use = around.node(id);
        AvailableTypes types = AvailableTypes.of(around);
        Map<String, Json> values = types.groupOf(use)
                .map(type -> type.valuesFrom(use, around.environment()))
                .orElse(use.params());
        return new GroupValues(definition, use, values);
    }

    public Network shown() {
        return definition.withExposedValues(values);
    }

    /**
     * Divides an edit of {@link #shown}. A value that the node has set changes on the node, and the definition keeps
     * its default. All else changes in the definition. That includes a new expression, which names the group's
     * variables and so takes the place of the node's value.
     *
     * @param before has {@link #shown} as its body
     * @param after the same, edited
     */
    public Division edited(Graph before, Graph after) {
        AvailableTypes oldTypes = AvailableTypes.of(before);
        AvailableTypes newTypes = AvailableTypes.of(after);
        Network body = after.body();
        Node node = use;
        for (ExposedParam old : definition.exposed()) {
            Optional<ExposedParam> now = successor(old, after.body()).filter(found -> isSet(values.get(old.name())));
            if (now.isEmpty()) {
                continue;
            }
            if (now.get().targets().stream()
                    .anyMatch(target ->
                            old.targets().contains(target) && holdsExpression(newTypes, after.body(), target))) {
                node = node.withoutParam(old.name());
                continue;
            }
            for (ExposedParam.Target target : now.get().targets()) {
                Optional<Json> was = valueOf(oldTypes, before.body(), target);
                Optional<Json> is = valueOf(newTypes, after.body(), target);
                Optional<Param<?>> param = newTypes.paramOf(after.body(), now.get());
                if (old.targets().contains(target)
                        && was.isPresent()
                        && is.isPresent()
                        && !was.equals(is)
                        && param.isPresent()) {
                    node = node.withParam(old.name(), fitted(param.get().kind(), is.get(), was.get()));
                }
                body = withDefault(body, target, old, now.get(), oldTypes);
            }
        }
        // The defaults that have been put back may name a variable that the edit renamed or removed.
        Map<String, String> successors =
                VariableUses.successors(before.body().variables(), after.body().variables());
        body = successors.isEmpty() ? body : VariableUses.substituted(body, newTypes, successors);
        return withVariablesDivided(new Division(body, node), before.body());
    }

    private Division withVariablesDivided(Division edited, Network shown) {
        Network body = edited.definition();
        Node node = edited.use();
        for (Variable old : definition.variables()) {
            Json was = values.get(old.name());
            Variable now = VariableUses.successor(
                            old, shown.variables(), edited.definition().variables())
                    .orElse(null);
            if (now != null && isSet(was)) {
                node = now.value().equals(was) ? node : node.withParam(old.name(), now.value());
                Json kept = now.limits().equals(old.limits()) ? old.value() : now.clamp(old.value());
                body = body.withExposedValues(Map.of(now.name(), kept));
            }
        }
        return new Division(body, node);
    }

    private static boolean holdsExpression(AvailableTypes types, Network network, ExposedParam.Target target) {
        return types.target(network, target)
                .filter(param -> ExpressionJson.isIn(
                        param.kind(),
                        network.node(target.node()).params().getOrDefault(target.param(), new Json.Null())))
                .isPresent();
    }

    /** A null counts as no value. */
    private static boolean isSet(@Nullable Json value) {
        return value != null && !(value instanceof Json.Null);
    }

    /** The same exposed parameter after one edit, which may change its name or its targets but not both. */
    private static Optional<ExposedParam> successor(ExposedParam old, Network edited) {
        return edited.findExposed(old.name())
                .or(() -> edited.exposed().stream()
                        .filter(now -> now.targets().equals(old.targets()))
                        .findFirst());
    }

    /** A new target takes the default of the one it replaces, as after a renaming, or else that of the first. */
    private Network withDefault(
            Network body, ExposedParam.Target target, ExposedParam old, ExposedParam now, AvailableTypes types) {
        Optional<Json> value;
        if (old.targets().contains(target)) {
            value = definition.find(target.node()).map(node -> node.params().get(target.param()));
        } else {
            ExposedParam.Target source = old.targets().stream()
                    .filter(other -> !now.targets().contains(other))
                    .findFirst()
                    .orElse(old.firstTarget());
            value = valueOf(types, definition, source);
        }
        return body.with(body.find(target.node()).stream()
                .map(node -> value.map(json -> node.withParam(target.param(), json))
                        .orElseGet(() -> node.withoutParam(target.param())))
                .toList());
    }

    static Optional<Json> valueOf(AvailableTypes types, Network network, ExposedParam.Target target) {
        return types.target(network, target)
                .map(param -> network.node(target.node()).valueAsJson(param, types.environmentOf(network)));
    }

    /** A target may accept more than the exposed parameter does: a wider range, or a value for each axis. */
    private static Json fitted(ParamKind<?> kind, Json value, Json was) {
        if (value instanceof Json.Array pair && kind instanceof ParamKind.PerAxis<?> axes) {
            return Json.array(pair.items(), each -> fitted(axes.each(), each, was));
        }
        Optional<Range> range = kind.numberRange();
        if (range.isPresent() && value instanceof Json.Array pair) {
            List<Json> axes = pair.items();
            return fitted(kind, axes.get(axes.get(0).equals(was) ? 1 : 0), was);
        }
        if (range.isPresent() && value instanceof Json.Num number) {
            float given = number.value().floatValue();
            return Json.of(Math.max(range.get().min(), Math.min(range.get().max(), given)));
        }
        return value;
    }
}
