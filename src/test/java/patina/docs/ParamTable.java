package patina.docs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import patina.cli.NodeJson;
import patina.json.Json;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.Values;

/** The parameters of one node, in Markdown. */
final class ParamTable {
    private static final int LONGEST_VALUE = 40;

    private ParamTable() {}

    static String of(NodeType type) {
        return type.params().stream()
                .map(param -> Markdown.row(
                        Markdown.code(param.name()),
                        accepted(param.kind()),
                        shown(Values.DEFAULTS.json(param)),
                        Markdown.text(param.help()) + condition(type, param) + starts(param)))
                .collect(Collectors.joining("", Markdown.header("Parameter", "Takes", "Default", "Meaning"), ""));
    }

    /** A long value is folded away, so that it does not widen the table. */
    private static String shown(Json value) {
        String text = plain(value);
        if (text.length() > LONGEST_VALUE) {
            return "<details><summary>Show</summary>" + Markdown.code(text) + "</details>";
        }
        return text.isEmpty() ? "none" : Markdown.code(text);
    }

    static String plain(Json value) {
        return value instanceof Json.Text ? new ParamKind.Text().read(value) : value.toString();
    }

    private static String accepted(ParamKind<?> kind) {
        return NodeJson.accepted(kind)
                + kind.numberRange()
                        .map(Range::unit)
                        .filter(unit -> unit != Range.Unit.NONE)
                        .map(unit -> " (" + Names.of(unit) + ")")
                        .orElse("");
    }

    /** Conditions are code, so they are found by trying each option of each other parameter. */
    private static String condition(NodeType type, Param<?> param) {
        List<String> clauses = new ArrayList<>();
        for (Param<?> other : type.params()) {
            List<Json> options = options(other.kind());
            List<String> enabling = options.stream()
                    .filter(option -> param.appliesTo(Values.DEFAULTS.withJson(other, option)))
                    .map(option -> Markdown.code(plain(option)))
                    .toList();
            if (!enabling.isEmpty() && enabling.size() < options.size()) {
                clauses.add(Markdown.code(other.name()) + " is " + String.join(" or ", enabling));
            }
        }
        String joint = param.appliesTo(Values.DEFAULTS) ? ", and " : ", or ";
        return clauses.isEmpty() ? "" : " Applies when " + String.join(joint, clauses) + ".";
    }

    private static List<Json> options(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return options(axes.each());
        }
        if (kind instanceof ParamKind.Choice<?> choice) {
            return choice.names().stream().<Json>map(Json::of).toList();
        }
        return kind instanceof ParamKind.Switch ? List.of(Json.of(false), Json.of(true)) : List.of();
    }

    private static String starts(Param<?> param) {
        return param.starts().isEmpty()
                ? ""
                : " The editor offers: "
                        + Markdown.text(String.join(", ", param.starts().keySet())) + ".";
    }
}
