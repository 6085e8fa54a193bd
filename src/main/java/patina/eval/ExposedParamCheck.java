package patina.eval;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.ExposedParam;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/** Finds an exposed parameter that no value can satisfy. The graph renders all the same, until a value is set. */
final class ExposedParamCheck {
    private final AvailableTypes types;
    private final List<Param<?>> params = new ArrayList<>();
    private final Set<String> visited = new HashSet<>();

    private ExposedParamCheck(AvailableTypes types) {
        this.types = types;
    }

    /** Why it cannot be set. Targets that lead nowhere are left out. */
    static Optional<String> conflict(AvailableTypes types, Network network, ExposedParam exposed) {
        ExposedParamCheck check = new ExposedParamCheck(types);
        check.collect(network, exposed);
        String targets = exposed.targetNames();
        if (check.params.isEmpty()) {
            return Optional.empty();
        }
        if (!check.shareAValue()) {
            return Optional.of("no value suits all of its targets: " + targets);
        }
        return exposed.limits().flatMap(limits -> {
            if (check.params.get(0).kind().numberRange().isEmpty()) {
                return Optional.of("it has a range, but " + exposed.firstTarget() + " takes none");
            }
            Range range = new Range(limits.min(), limits.max(), limits.min(), limits.max(), Range.Unit.NONE);
            check.params.add(new Param<>(exposed.name(), new ParamKind.Real(range), limits.min(), ""));
            return check.shareAValue()
                    ? Optional.empty()
                    : Optional.of("no value from " + Json.of(limits.min()) + " to " + Json.of(limits.max()) + " suits "
                            + targets);
        });
    }

    /** A group's parameter hands its value on, so the targets inside the group must accept it too. */
    private void collect(Network network, ExposedParam exposed) {
        for (ExposedParam.Target target : exposed.targets()) {
            types.target(network, target).ifPresent(params::add);
            if (network.find(target.node()).flatMap(types::of).orElse(null) instanceof GroupType group
                    && visited.add(group.name() + "." + target.param())) {
                group.body().findExposed(target.param()).ifPresent(inner -> collect(group.body(), inner));
            }
        }
    }

    private boolean shareAValue() {
        List<ParamKind<?>> kinds =
                params.stream().<ParamKind<?>>map(Param::kind).distinct().toList();
        return params.stream()
                .flatMap(param -> Stream.concat(Stream.of(param.defaultJson()), samples(param.kind())))
                .distinct()
                .anyMatch(value -> kinds.stream().allMatch(kind -> accepts(kind, value)));
    }

    /** If ranges overlap, the largest minimum lies in them all, or for whole numbers the next one above it. */
    private static Stream<Json> samples(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return samples(axes.each());
        }
        if (kind instanceof ParamKind.Choice<?> choice) {
            return choice.names().stream().map(Json::of);
        }
        return kind.numberRange().stream()
                .flatMap(range -> Stream.of(Json.of(range.min()), Json.of(Math.ceil(range.min()))));
    }

    private static boolean accepts(ParamKind<?> kind, Json value) {
        try {
            kind.read(value);
            return true;
        } catch (BadValueException e) {
            return false;
        }
    }
}
