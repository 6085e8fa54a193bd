package patina.cli;

import java.util.Optional;
import patina.json.Json;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;

/** Describes a node type, with its ports and parameters, for {@code patina nodes}. */
public final class NodeJson {
    private NodeJson() {}

    /** What a parameter takes, in words, such as "real, 0 to 1, per axis". */
    public static String accepted(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            return accepted(axes.each()) + ", per axis";
        }
        if (kind instanceof ParamKind.Choice<?> choice) {
            return String.join(", ", choice.names());
        }
        return kind.name()
                + kind.numberRange()
                        .map(range -> ", " + Json.of(range.min()) + " to " + Json.of(range.max()))
                        .orElse("");
    }

    static Json of(NodeType type) {
        return Json.object()
                .with("type", type.type())
                .with("category", Names.of(type.category()))
                .with("summary", type.summary())
                .with("version", type.newestVersion())
                .with("tiles", Json.of(type.tiles()))
                .with("aliases", Json.array(type.aliases(), Json::of))
                .with("inputs", Json.array(type.inputs(), NodeJson::of))
                .with("outputs", Json.array(type.outputNames(), Json::of))
                .with("params", Json.array(type.params(), NodeJson::of));
    }

    private static Json of(Input input) {
        return Json.object()
                .with("name", input.name())
                .with("required", Json.of(input.required()))
                .with("help", input.help());
    }

    private static Json of(Param<?> param) {
        Json.Obj json = Json.object()
                .with("name", param.name())
                .with("kind", param.kind().name());
        ParamKind<?> kind = param.kind();
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            kind = axes.each();
            json = json.with("of", kind.name());
        }
        json = json.with("default", param.defaultJson());
        Optional<Range> range = kind.numberRange();
        if (range.isPresent()) {
            json = json.with("min", Json.of(range.get().min()))
                    .with("max", Json.of(range.get().max()));
        }
        if (kind instanceof ParamKind.Choice<?> choice) {
            json = json.with("choices", Json.array(choice.names(), Json::of));
        }
        return json.with("help", param.help());
    }
}
