package patina.graph.edit;

import java.util.List;
import java.util.Map;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Node;
import patina.graph.io.GraphReader;
import patina.json.Json;
import patina.json.JsonException;
import patina.json.JsonReader;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.ParamKind;

/**
 * A value for a parameter, as typed on the command line.
 *
 * @param node empty for one of the graph's variables or exposed parameters
 */
public record Assignment(String node, String param, String value) {
    /** From {@code NODE.PARAM=VALUE} or {@code PARAM=VALUE}. */
    public static Assignment parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 1) {
            throw new GraphException("expected NODE.PARAM=VALUE or PARAM=VALUE, not \"" + text + "\"");
        }
        int dot = text.lastIndexOf('.', equals);
        return new Assignment(
                text.substring(0, Math.max(0, dot)),
                Names.fold(text.substring(dot + 1, equals)),
                text.substring(equals + 1));
    }

    public Graph applyTo(Graph graph) {
        AvailableTypes types = AvailableTypes.of(graph);
        if (node.isEmpty()) {
            Json json = valueFor(types.exposedBy(graph.body()), "", graph.environment());
            // A variable holds a plain value, so it gets an expression's result.
            Json held = VariableEdits.named(graph, param)
                    .map(variable ->
                            graph.environment().evaluated(variable.param().kind(), json))
                    .orElse(json);
            return graph.withBody(graph.body().withExposedValues(Map.of(param, held)));
        }
        Node target = graph.node(
                GraphReader.spellingAmong(graph.body().nodes().keySet()).apply(node));
        String subject = "node \"" + target.id() + "\": ";
        NodeType type = types.of(target)
                .orElseThrow(() -> new GraphException(subject + Names.unknown("type", target.type(), types.names())));
        return graph.with(target.withParam(param, valueFor(type.params(), subject, graph.environment())));
    }

    private Json valueFor(List<Param<?>> params, String subject, Environment environment) {
        List<String> names = params.stream().map(Param::name).toList();
        if (!names.contains(param)) {
            throw new GraphException(subject + Names.unknown("parameter", param, names));
        }
        Param<?> target = params.get(names.indexOf(param));

        Json json = parsed();
        if (target.kind() instanceof ParamKind.Textual && !(json instanceof Json.Text)) {
            // A text parameter keeps what was typed, even if it looks like JSON, as 1.50 does.
            return Json.of(value);
        }
        try {
            environment.resolve(target, json);
        } catch (BadValueException e) {
            throw new GraphException(subject + "parameter \"" + param + "\": " + e.getMessage());
        }
        return json;
    }

    private Json parsed() {
        try {
            return JsonReader.parse(value);
        } catch (JsonException e) {
            return Json.of(value);
        }
    }
}
