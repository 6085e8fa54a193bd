package patina.graph.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import patina.graph.ExposedParam;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.Variable;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.node.Names;
import patina.node.Version;

/** Turns a graph into canonical text: one line for each node, in the order of their ids. */
public final class GraphWriter {
    private GraphWriter() {}

    public static String write(Graph graph) {
        Map<String, Json> fields = new LinkedHashMap<>();
        fields.put("format", Json.of(GraphReader.FORMAT));
        fields.put("size", pair(graph.size().width(), graph.size().height()));
        fields.put("seed", Json.of(graph.seed()));
        fields.putAll(network(graph.body()).fields());
        if (!graph.groups().isEmpty()) {
            fields.put("groups", named(graph.groups(), GraphWriter::network));
        }
        return JsonWriter.document(new Json.Obj(fields));
    }

    private static Json.Obj network(Network network) {
        Map<String, Json> fields = new LinkedHashMap<>();
        if (!network.description().isEmpty()) {
            fields.put("description", Json.of(network.description()));
        }
        if (!network.params().isEmpty()) {
            fields.put("params", Json.array(network.params(), GraphWriter::param));
        }
        if (!network.looks().isEmpty()) {
            Map<String, Json> looks = new LinkedHashMap<>();
            network.looks().forEach(look -> looks.put(look.name(), new Json.Obj(look.values())));
            fields.put("looks", new Json.Obj(looks));
        }
        fields.put("nodes", Json.array(network.nodes().values(), GraphWriter::node));
        if (!network.frames().isEmpty()) {
            fields.put("frames", Json.array(network.frames(), GraphWriter::frame));
        }
        fields.putAll(network.extra());
        return new Json.Obj(fields);
    }

    private static Json node(Node node) {
        Map<String, Json> fields = new LinkedHashMap<>();
        fields.put("id", Json.of(node.id()));
        fields.put("type", Json.of(node.type()));
        if (node.version() != Version.FIRST) {
            fields.put("version", Json.of(node.version()));
        }
        node.at().ifPresent(at -> fields.put("at", pair(at.x(), at.y())));
        if (!node.inputs().isEmpty()) {
            fields.put("inputs", named(node.inputs(), output -> Json.of(output.toString())));
        }
        if (!node.params().isEmpty()) {
            fields.put("params", new Json.Obj(node.params()));
        }
        if (node.bypass()) {
            fields.put("bypass", Json.of(true));
        }
        fields.putAll(node.extra());
        return new Json.Obj(fields);
    }

    private static Json param(NetworkParam param) {
        Map<String, Json> fields = new LinkedHashMap<>();
        fields.put("name", Json.of(param.name()));
        if (param instanceof ExposedParam exposed) {
            fields.put("targets", Json.array(exposed.targets(), target -> Json.of(target.toString())));
        } else if (param instanceof Variable variable) {
            if (variable.kind() != Variable.Kind.impliedBy(variable.value())) {
                fields.put("kind", Json.of(Names.of(variable.kind())));
            }
            fields.put("value", variable.value());
        }
        param.limits().ifPresent(limits -> fields.put("range", pair(limits.min(), limits.max())));
        if (!param.help().isEmpty()) {
            fields.put("help", Json.of(param.help()));
        }
        fields.putAll(param.extra());
        return new Json.Obj(fields);
    }

    private static Json frame(Frame frame) {
        Map<String, Json> fields = new LinkedHashMap<>();
        fields.put("title", Json.of(frame.title()));
        fields.put("at", pair(frame.at().x(), frame.at().y()));
        fields.put("size", pair(frame.width(), frame.height()));
        fields.put("color", Json.of(Names.of(frame.tint())));
        fields.put("text", Json.of(frame.text()));
        fields.putAll(frame.extra());
        return new Json.Obj(fields);
    }

    private static Json pair(float first, float second) {
        return Json.array(Json.of(first), Json.of(second));
    }

    private static <T> Json named(Map<String, T> items, Function<T, Json> write) {
        Map<String, Json> fields = new LinkedHashMap<>();
        items.forEach((name, item) -> fields.put(name, write.apply(item)));
        return new Json.Obj(fields);
    }
}
