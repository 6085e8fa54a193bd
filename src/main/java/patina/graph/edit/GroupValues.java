package patina.graph.edit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.Node;
import patina.json.Json;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/**
 * A group as one of its nodes renders it: the definition, with the values that this node has set. Edits are made to
 * that, and then divided between the definition and the node.
 */
public record GroupValues(Network definition, Node use) {
    public Network shown() {
        return definition.withExposedValues(use.params());
    }

    /**
     * Divides an edit of {@link #shown}. A value that the node has set changes on the node, and the definition keeps
     * its default. All else changes in the definition.
     *
     * @param before has {@link #shown} as its body
     * @param after the same, edited
     */
    public GroupValues edited(Graph before, Graph after) {
        AvailableTypes oldTypes = AvailableTypes.of(before);
        AvailableTypes newTypes = AvailableTypes.of(after);
        Network body = after.body();
        Node node = use;
        for (ExposedParam old : definition.exposed()) {
            Optional<ExposedParam> now = successor(old, after.body())
                    .filter(found -> isSet(use.params().get(old.name())));
            if (now.isEmpty()) {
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
        return new GroupValues(body, node);
    }

    /** A null counts as no value. */
    private static boolean isSet(@Nullable Json value) {
        return value != null && !(value instanceof Json.Null);
    }

    /** The same exposed parameter after one edit, which may change its name or its targets but not both. */
    private static Optional<ExposedParam> successor(ExposedParam old, Network edited) {
        return edited.exposed().stream()
                .filter(now -> now.name().equals(old.name()))
                .findFirst()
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
                    .orElse(old.targets().get(0));
            value = valueOf(types, definition, source);
        }
        return body.with(body.find(target.node()).stream()
                .map(node -> value.map(json -> node.withParam(target.param(), json))
                        .orElseGet(() -> node.withoutParam(target.param())))
                .toList());
    }

    static Optional<Json> valueOf(AvailableTypes types, Network network, ExposedParam.Target target) {
        return types.target(network, target).map(param -> written(network.node(target.node()), param));
    }

    private static <T> Json written(Node node, Param<T> param) {
        return param.kind().write(node.value(param));
    }

    /** A target may accept more than the exposed parameter does: a wider range, or a value for each axis. */
    private static Json fitted(ParamKind<?> kind, Json value, Json was) {
        if (value instanceof Json.Array pair && kind instanceof ParamKind.PerAxis<?> axes) {
            return Json.array(pair.items().stream()
                    .map(each -> fitted(axes.each(), each, was))
                    .toList());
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
