package patina.nodes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.BuiltInNode;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Values;

/** The settings of a node type that are most likely to break it. */
final class Extremes {
    private Extremes() {}

    /** The defaults, then each other option of each choice and switch by itself. */
    static Map<String, Values> modes(BuiltInNode type, Values defaults) {
        Map<String, Values> modes = new LinkedHashMap<>(Map.of("defaults", defaults));
        for (Param<?> param : type.params()) {
            for (Json option : options(perValue(param.kind()))) {
                Values mode = defaults.withJson(param, option);
                if (!mode.get(param).equals(defaults.get(param))) {
                    modes.put(param + "=" + option, mode);
                }
            }
        }
        return modes;
    }

    /** Every choice and every end of a range by itself, then each choice with all numbers at either end. */
    static Map<String, Values> of(BuiltInNode type, Values defaults) {
        Map<String, Values> modes = modes(type, defaults);
        Map<String, Values> cases = new LinkedHashMap<>(modes);
        for (Param<?> param : type.params()) {
            String mode = modes.keySet().stream()
                    .filter(name -> param.appliesTo(modes.get(name)))
                    .findFirst()
                    .orElse("defaults");
            for (Json end : ends(param)) {
                cases.put(mode + ", " + param + "=" + end, modes.get(mode).withJson(param, end));
            }
        }
        modes.forEach((name, mode) -> cases.put(name + ", all numbers least", allAtEnd(type, mode, 0)));
        cases.putAll(greatest(type, defaults));
        return cases;
    }

    /** For slow checks: every option in few settings, since the choices step through their options together. */
    static Map<String, Values> optionsTogether(BuiltInNode type, Values defaults) {
        int rounds = type.params().stream()
                .mapToInt(param -> options(perValue(param.kind())).size())
                .max()
                .orElse(0);
        Map<String, Values> cases = new LinkedHashMap<>();
        for (int round = 0; round < Math.max(1, rounds); round++) {
            cases.put("option " + round + " of each choice", allAtOption(type, defaults, round));
        }
        return cases;
    }

    /** Every option, with all numbers at their greatest. */
    static Map<String, Values> greatest(BuiltInNode type, Values defaults) {
        Map<String, Values> cases = new LinkedHashMap<>();
        optionsTogether(type, defaults)
                .forEach((name, values) -> cases.put(name + ", all numbers greatest", allAtEnd(type, values, 1)));
        return cases;
    }

    static ParamKind<?> perValue(ParamKind<?> kind) {
        return kind instanceof ParamKind.PerAxis<?> axes ? axes.each() : kind;
    }

    private static Values allAtOption(BuiltInNode type, Values defaults, int index) {
        Values values = defaults;
        for (Param<?> param : type.params()) {
            List<Json> options = options(perValue(param.kind()));
            values = index < options.size() ? values.withJson(param, options.get(index)) : values;
        }
        return values;
    }

    private static Values allAtEnd(BuiltInNode type, Values mode, int end) {
        Values values = mode;
        for (Param<?> param : type.params()) {
            List<Json> limits = limits(perValue(param.kind()));
            values = limits.isEmpty() ? values : values.withJson(param, limits.get(end));
        }
        return values;
    }

    private static List<Json> options(ParamKind<?> kind) {
        if (kind instanceof ParamKind.Choice<?> choice) {
            return choice.names().stream().<Json>map(Json::of).toList();
        }
        return kind instanceof ParamKind.Switch ? List.of(Json.of(false), Json.of(true)) : List.of();
    }

    private static <T> List<Json> ends(Param<T> param) {
        List<Json> ends = new ArrayList<>(limits(perValue(param.kind())));
        if (param.kind() instanceof ParamKind.PerAxis<?> && !ends.isEmpty()) {
            ends.addAll(List.of(Json.array(ends.get(0), ends.get(1)), Json.array(ends.get(1), ends.get(0))));
        }
        degenerate(param.kind()).forEach(text -> ends.add(JsonReader.parse(text)));
        param.starts().values().forEach(start -> ends.add(param.kind().write(start)));
        return ends;
    }

    private static List<Json> limits(ParamKind<?> kind) {
        if (kind instanceof ParamKind.Real real) {
            return List.of(Json.of(real.range().min()), Json.of(real.range().max()));
        }
        if (kind instanceof ParamKind.Int whole) {
            return List.of(Json.of((int) whole.range().min()), Json.of((int)
                    whole.range().max()));
        }
        return kind instanceof ParamKind.Seed
                ? List.of(Json.of(Integer.MIN_VALUE), Json.of(Integer.MAX_VALUE))
                : List.of();
    }

    private static List<String> degenerate(ParamKind<?> kind) {
        if (kind instanceof ParamKind.Color) {
            return List.of("[0, 0, 0, 0]", "[1, 0, 0.5, 0.5]");
        }
        if (kind instanceof ParamKind.CurveKind) {
            return List.of("{\"points\": [[0.5, 1]]}");
        }
        if (kind instanceof ParamKind.Points) {
            return List.of("[[0.5, 0.5], [0.5, 0.5], [0.5, 0.5]]", "[[-4, -4], [4, 4], [4, -4]]");
        }
        return kind instanceof ParamKind.Text ? List.of("\"\"") : List.of();
    }
}
