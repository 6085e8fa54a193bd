package patina.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Ids;
import patina.graph.NetworkParam;
import patina.graph.Variable;
import patina.json.Json;
import patina.node.ExpressionJson;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/** Edits to the exposed parameters of a graph's body. Each throws {@link GraphException} if it is refused. */
public final class ExposedParamEdits {
    private ExposedParamEdits() {}

    public static Optional<ExposedParam> named(Graph graph, String name) {
        return graph.body().findExposed(name);
    }

    /** The exposed parameter that sets this target. */
    public static Optional<ExposedParam> setting(Graph graph, ExposedParam.Target target) {
        return graph.body().exposed().stream()
                .filter(exposed -> exposed.targets().contains(target))
                .findFirst();
    }

    /** Exposes a parameter under its own name, or the nearest that is free. */
    public static Graph expose(Graph graph, ExposedParam.Target target) {
        return added(graph, ExposedParam.of(target.param(), target.node(), target.param()), List.of());
    }

    /** Whether the target accepts the exposed parameter's values, so that it can be added to it. */
    public static boolean canJoin(Graph graph, ExposedParam exposed, ExposedParam.Target target) {
        List<Param<?>> params = targets(graph, including(exposed, target));
        return params.size() == exposed.targets().size() + 1
                && params.stream()
                        .allMatch(param -> alike(param.kind(), params.get(0).kind()))
                && sharedRange(graph, including(exposed, target))
                        .map(range -> overlaps(range, exposed))
                        .orElse(true);
    }

    /** Adds a target, which takes the exposed value. The range narrows to what every target accepts. */
    public static Graph join(Graph graph, String name, ExposedParam.Target target) {
        ExposedParam before = require(graph, name);
        if (!canJoin(graph, before, target)) {
            throw new GraphException(target + " cannot take the values of \"" + name + "\"");
        }
        return limit(graph.withChanged(including(before, target)), name, before.limits());
    }

    /** Takes one target away. An exposed parameter goes with its last target. */
    public static Graph detach(Graph graph, ExposedParam.Target target) {
        return graph.withBody(
                graph.body().mapTargets(other -> other.equals(target) ? Optional.empty() : Optional.of(other)));
    }

    /** Removes an exposed parameter. Its targets keep their values. */
    public static Graph withdraw(Graph graph, String name) {
        return named(graph, name).isPresent() ? graph.withBody(graph.body().withoutParam(name)) : graph;
    }

    /** {@code wanted} may be written as it is shown: "Brick size" becomes {@code brick-size}. */
    public static Graph rename(Graph graph, String name, String wanted) {
        ExposedParam renamed = require(graph, name).withName(Ids.from(wanted, wanted));
        if (!renamed.name().equals(name) && named(graph, renamed.name()).isPresent()) {
            throw new GraphException("there is already an exposed parameter called \"" + renamed.name() + "\"");
        }
        if (VariableEdits.named(graph, renamed.name()).isPresent()) {
            throw new GraphException("there is already a variable called \"" + renamed.name() + "\"");
        }
        return graph.withBody(graph.body().withParamRenamed(name, renamed.name()));
    }

    public static Graph describe(Graph graph, String name, String help) {
        ExposedParam old = require(graph, name);
        return graph.withChanged(old.withHelp(help.strip()));
    }

    /** Sets the limits, narrowed to what every target accepts even if none are wanted, and clamps the value to them. */
    public static Graph limit(Graph graph, String name, Optional<ExposedParam.Limits> wanted) {
        ExposedParam old = require(graph, name);
        Optional<Range> first = sharedRange(graph, old.withTargets(old.targets().subList(0, 1)));
        ExposedParam.Limits asked = wanted.orElse(new ExposedParam.Limits(-Float.MAX_VALUE, Float.MAX_VALUE));
        Optional<ExposedParam.Limits> limits = sharedRange(graph, old)
                .filter(shared -> wanted.isPresent() || !first.equals(Optional.of(shared)))
                .map(shared -> new ExposedParam.Limits(
                        /* min= */ Math.max(shared.min(), asked.min()),
                        /* max= */ Math.min(shared.max(), asked.max())));
        Graph limited = graph.withChanged(old.withLimits(limits));
        return param(limited, name)
                .map(param -> clampedToLimits(limited, param))
                .orElse(limited);
    }

    /** Moves it, or a variable, up (negative) or down the list, no further than the ends. */
    public static Graph move(Graph graph, String name, int places) {
        List<NetworkParam> all = new ArrayList<>(graph.body().params());
        Optional<Variable> variable = VariableEdits.named(graph, name);
        int from = all.indexOf(variable.isPresent() ? variable.get() : require(graph, name));
        NetworkParam moved = all.remove(from);
        all.add(Math.max(0, Math.min(all.size(), from + places)), moved);
        return graph.withBody(graph.body().withParams(all));
    }

    /** As the inspector shows it. Its default is the value it has now. */
    public static Optional<Param<?>> param(Graph graph, String name) {
        return named(graph, name).flatMap(exposed -> AvailableTypes.of(graph).paramOf(graph.body(), exposed));
    }

    public static <T> Graph set(Graph graph, Param<T> param, T value) {
        Json json = param.kind().write(param.kind().clamp(value));
        return graph.withBody(graph.body().withExposedValues(Map.of(param.name(), json)));
    }

    /** The numbers that every target accepts, with the first target's slider and unit. */
    public static Optional<Range> sharedRange(Graph graph, ExposedParam exposed) {
        return targets(graph, exposed).stream()
                .flatMap(param -> param.kind().numberRange().stream())
                .reduce((first, other) -> new Range(
                        /* min= */ Math.max(first.min(), other.min()),
                        /* max= */ Math.min(first.max(), other.max()),
                        first.sliderMin(),
                        first.sliderMax(),
                        first.unit()));
    }

    /** Adds one of several that arrive together. If its name is taken, it gets one that none of them has. */
    static Graph added(Graph graph, ExposedParam exposed, List<ExposedParam> arriving) {
        Predicate<String> taken = other -> VariableEdits.isTaken(graph.body(), other)
                || arriving.stream().map(ExposedParam::name).anyMatch(other::equals);
        String name =
                VariableEdits.isTaken(graph.body(), exposed.name()) ? Ids.fresh(exposed.name(), taken) : exposed.name();
        return graph.withBody(graph.body().withParam(exposed.withName(name)));
    }

    /** Whether the graph exposes a parameter that differs from this one in nothing but its targets. */
    static boolean continues(Graph graph, ExposedParam exposed) {
        AvailableTypes types = AvailableTypes.of(graph);
        Function<ExposedParam, Optional<Json>> value =
                each -> GroupValues.valueOf(types, graph.body(), each.firstTarget());
        return named(graph, exposed.name())
                .filter(own -> own.withTargets(exposed.targets()).equals(exposed))
                .filter(own -> value.apply(own).equals(value.apply(exposed)))
                .filter(own -> exposed.targets().stream()
                        .allMatch(target -> canJoin(graph, own, target) || canJoin(graph, exposed, own.firstTarget())))
                .isPresent();
    }

    /** Adds its targets to those of the exposed parameter with the same name. */
    static Graph merged(Graph graph, ExposedParam exposed) {
        ExposedParam own = require(graph, exposed.name());
        // The first target gives the kind, so one number must come before a pair.
        Stream<ExposedParam> parts =
                canJoin(graph, own, exposed.firstTarget()) ? Stream.of(own, exposed) : Stream.of(exposed, own);
        return graph.withChanged(
                own.withTargets(parts.flatMap(part -> part.targets().stream()).toList()));
    }

    private static boolean overlaps(Range range, ExposedParam exposed) {
        return range.min() < range.max()
                && exposed.limits()
                        .map(limits -> limits.min() < range.max() && limits.max() > range.min())
                        .orElse(true);
    }

    private static boolean alike(ParamKind<?> one, ParamKind<?> other) {
        if (one instanceof ParamKind.PerAxis<?> axes) {
            // One number serves both axes, but a pair does not serve one number.
            return alike(axes.each(), other instanceof ParamKind.PerAxis<?> pair ? pair.each() : other);
        }
        return one.numberRange().isPresent() ? one.name().equals(other.name()) : one.equals(other);
    }

    private static List<Param<?>> targets(Graph graph, ExposedParam exposed) {
        AvailableTypes types = AvailableTypes.of(graph);
        List<Param<?>> params = new ArrayList<>();
        exposed.targets().forEach(target -> types.target(graph.body(), target).ifPresent(params::add));
        return params;
    }

    private static <T> Graph clampedToLimits(Graph graph, Param<T> param) {
        ExposedParam.Target first = require(graph, param.name()).firstTarget();
        Json held = ParamSlot.of(first).get(graph);
        return ExpressionJson.isIn(param.kind(), held)
                ? graph.withBody(graph.body().withExposedValues(Map.of(param.name(), held)))
                : set(graph, param, param.defaultValue());
    }

    private static ExposedParam including(ExposedParam exposed, ExposedParam.Target target) {
        return exposed.withTargets(
                Stream.concat(exposed.targets().stream(), Stream.of(target)).toList());
    }

    private static ExposedParam require(Graph graph, String name) {
        return named(graph, name).orElseThrow(() -> new GraphException("\"" + name + "\" is no longer exposed"));
    }
}
