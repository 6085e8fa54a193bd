package patina.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import patina.graph.Node;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Values;
import patina.node.Version;

/**
 * Something that at least one fixture node of a type must have.
 *
 * @param name serves in messages, and in the id of a derived node
 */
record FixtureNeed(String name, Predicate<Node> metBy) {
    /** The type's defaults, versions, inputs, parameters and choices. */
    static List<FixtureNeed> of(BuiltInNode type) {
        List<FixtureNeed> needs = new ArrayList<>();
        // An image or a photo with no path and a load with no name have no picture.
        Set<String> essential = Map.of("image", Set.of("path"), "photo", Set.of("path"), "load", Set.of("name"))
                .getOrDefault(type.type(), Set.of());
        needs.add(new FixtureNeed("defaults", node -> node.params().keySet().equals(essential)));
        IntStream.rangeClosed(Version.FIRST, type.newestVersion())
                .forEach(number -> needs.add(new FixtureNeed("version-" + number, node -> node.version() == number)));
        for (Input input : type.inputs()) {
            needs.add(new FixtureNeed(
                    "wired-" + input.name(), node -> node.input(input.name()).isPresent()));
        }
        for (Param<?> param : type.params()) {
            Json initial = Values.DEFAULTS.json(param);
            needs.add(value("changed-" + param, type, param, value -> !value.equals(initial)));
            for (String choice : choices(param.kind())) {
                needs.add(value(param + "-" + choice, type, param, Json.of(choice)::equals));
            }
        }
        return needs;
    }

    private static List<String> choices(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return choices(axes.each());
        }
        return kind instanceof ParamKind.Choice<?> choice ? choice.names() : List.of();
    }

    boolean isMetByAny(List<Node> nodes) {
        return nodes.stream().anyMatch(metBy);
    }

    private static FixtureNeed value(String name, BuiltInNode type, Param<?> param, Predicate<Json> wanted) {
        return new FixtureNeed(name, node -> {
            Values values = node.values(type, Environment.NONE);
            return param.appliesTo(values) && wanted.test(values.json(param));
        });
    }
}
