package patina.graph.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patina.graph.ExposedParam;
import patina.graph.Frame;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Look;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.ReferenceTypes;
import patina.graph.Variable;
import patina.json.Json;
import patina.json.JsonException;
import patina.json.JsonReader;
import patina.node.BadValueException;
import patina.node.Names;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.ScalarJson;
import patina.node.Version;
import patina.nodes.Catalog;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Size;

/**
 * Turns text into a graph. It refuses only text that is malformed or ambiguous. A node with an unknown type or a bad
 * value is read as it stands, and the plan reports it.
 */
public final class GraphReader {
    public static final int FORMAT = 1;

    /** Its value stays among the body's extra keys, as JSON, and the export reads it from there. */
    public static final String EXPORT_KEY = "export";

    public static final List<String> GRAPH_KEYS = List.of(
            "format", "size", "seed", "description", "params", "looks", "nodes", "frames", "groups", EXPORT_KEY);
    public static final List<String> NODE_KEYS = List.of("id", "type", "version", "at", "inputs", "params", "bypass");
    public static final List<String> EXPOSED_KEYS = List.of("name", "targets", "range", "help");
    public static final List<String> VARIABLE_KEYS = List.of("name", "kind", "value", "range", "help");
    public static final List<String> FRAME_KEYS = List.of("title", "text", "at", "size", "color");

    private GraphReader() {}

    /** The keys among an object's extra ones that are mistakes. Those that start with _ or $ are notes. */
    public static List<String> strayKeys(Map<String, Json> extra) {
        return extra.keySet().stream()
                .filter(key -> !key.startsWith("_") && !key.startsWith("$"))
                .toList();
    }

    /** Throws {@link GraphException} with the line and column. */
    public static Graph read(String text) {
        JsonReader reader = new JsonReader();
        try {
            if (reader.read(text) instanceof Json.Obj root) {
                return graph(new JsonFields(root, reader));
            }
        } catch (JsonException e) {
            throw new GraphException(String.valueOf(e.getMessage()));
        }
        throw new GraphException("line 1, column 1: a graph is an object with \"format\" and \"nodes\"");
    }

    private static Graph graph(JsonFields fields) {
        int format = fields.require("format", json -> ScalarJson.integer(json, 1, Integer.MAX_VALUE));
        if (format > FORMAT) {
            throw new GraphException(
                    "it is in format " + format + ", from a newer Patina; this version reads format " + FORMAT);
        }
        Size size = fields.take("size", GraphReader::size).orElse(Graph.EMPTY.size());
        int seed = fields.take("seed", new ParamKind.Seed()::read).orElse(0);
        Map<String, Network> groups = fields.takeNamed("groups", json -> network(fields.nested(json)));
        groups.keySet().forEach(name -> fields.build(() -> Ids.require(name)));
        return new Graph(size, seed, network(fields), groups);
    }

    private static Size size(Json json) {
        Axes<Integer> sides = new ParamKind.PerAxis<>(
                        new ParamKind.Int(new Range(1, Size.MAX_SIDE, 1, 1, Range.Unit.NONE)))
                .read(json);
        return new Size(sides.x(), sides.y());
    }

    private static Network network(JsonFields fields) {
        if (!fields.has("nodes")) {
            throw fields.failure("\"nodes\" is missing");
        }
        Map<String, Node> nodes = new HashMap<>();
        for (JsonFields each : fields.takeEach("nodes", Function.identity())) {
            Node node = node(each);
            if (nodes.put(node.id(), node) != null) {
                throw each.failure("duplicate id");
            }
            if (nodes.size() > Graph.MAX_NODES) {
                throw each.failure("there are more nodes than the limit of " + Graph.MAX_NODES);
            }
        }
        UnaryOperator<String> spelling = spellingAmong(nodes.keySet());
        nodes.replaceAll(
                (id, node) -> node.rewired(output -> Optional.of(output.withNode(spelling.apply(output.node())))));
        Set<String> names = new HashSet<>();
        Set<String> spellings = new HashSet<>();
        List<NetworkParam> params = fields.takeEach("params", each -> {
            NetworkParam param = each.has("value") && !each.has("targets") ? variable(each) : exposed(each, spelling);
            if (!names.add(param.name())) {
                throw each.failure("duplicate parameter \"" + param.name() + "\"");
            }
            if (param instanceof Variable variable && !spellings.add(variable.spelling())) {
                throw each.failure("two variables are both written " + variable.spelling() + " in expressions");
            }
            return param;
        });
        List<Look> looks = fields.takeIfReadable("looks", GraphReader::looks).orElse(List.of());
        List<Frame> frames = fields.takeEach("frames", GraphReader::frame);
        return new Network(
                fields.take("description", ScalarJson::text).orElse(""), nodes, params, looks, frames, fields.rest());
    }

    /** Mends a name that differs from exactly one id by letter case or by how its accents are encoded. */
    public static UnaryOperator<String> spellingAmong(Set<String> ids) {
        UnaryOperator<String> plain = id -> Names.fold(Normalizer.normalize(id, Normalizer.Form.NFC));
        Map<String, List<String>> alike = ids.stream().collect(Collectors.groupingBy(plain));
        return name -> {
            List<String> matches = ids.contains(name) ? List.of() : alike.getOrDefault(plain.apply(name), List.of());
            return matches.size() == 1 ? matches.get(0) : name;
        };
    }

    private static Node node(JsonFields fields) {
        String id = fields.require("id", ScalarJson::text);
        fields.about("node " + Json.of(id));
        String type = ReferenceTypes.folded(fields.require("type", ScalarJson::text));
        int version =
                fields.takeIfReadable("version", json -> version(json, type)).orElse(Version.FIRST);
        Optional<Point> at = fields.take("at", GraphReader::point);
        Map<String, OutputPort> inputs = fields.takeNamed("inputs", json -> OutputPort.parse(ScalarJson.text(json)));
        Map<String, Json> params = fields.takeObject("params");
        boolean bypass = fields.take("bypass", ScalarJson::truth).orElse(false);
        return fields.build(() -> new Node(id, type, version, at, inputs, params, bypass, fields.rest()));
    }

    private static int version(Json json, String type) {
        if (!(json instanceof Json.Text word && Names.fold(word.value()).equals("latest"))) {
            return ScalarJson.integer(json, Version.FIRST, Integer.MAX_VALUE);
        }
        return GroupType.isGroup(type)
                ? Version.FIRST
                : Catalog.standard()
                        .find(type)
                        .orElseThrow(() -> new BadValueException("an unknown type has no latest version"))
                        .newestVersion();
    }

    private static ExposedParam exposed(JsonFields fields, UnaryOperator<String> spelling) {
        String name = fields.require("name", ScalarJson::text);
        List<ExposedParam.Target> targets = fields.require(
                "targets",
                json -> ScalarJson.list(json, 1, Graph.MAX_NODES, "a list of \"node.parameter\"").stream()
                        .map(target -> OutputPort.parse(ScalarJson.text(target)))
                        .map(output -> new ExposedParam.Target(spelling.apply(output.node()), output.port()))
                        .toList());
        Optional<ExposedParam.Limits> limits = limits(fields);
        String help = fields.take("help", ScalarJson::text).orElse("");
        return fields.build(() -> new ExposedParam(name, targets, limits, help, fields.rest()));
    }

    private static Variable variable(JsonFields fields) {
        String name = fields.require("name", ScalarJson::text);
        fields.about("variable " + Json.of(name));
        Json value = fields.require("value", Function.identity());
        Variable.Kind kind = fields.take("kind", GraphReader::kind).orElse(Variable.Kind.impliedBy(value));
        Optional<ExposedParam.Limits> limits = limits(fields);
        String help = fields.take("help", ScalarJson::text).orElse("");
        return fields.build(() -> new Variable(name, kind, value, limits, help, fields.rest()));
    }

    /** The node reference calls a number "real", so that is understood too. */
    private static Variable.Kind kind(Json json) {
        return Names.fold(ScalarJson.text(json)).equals("real")
                ? Variable.Kind.NUMBER
                : ParamKind.Choice.of(Variable.Kind.class).read(json);
    }

    private static Optional<ExposedParam.Limits> limits(JsonFields fields) {
        return fields.take("range", GraphReader::point)
                .map(ends -> fields.build(() -> new ExposedParam.Limits(ends.x(), ends.y())));
    }

    /** Throws {@link BadValueException} unless it is an object of objects, with no name twice in either. */
    public static List<Look> looks(Json json) {
        List<Look> looks = new ArrayList<>();
        entries(json, "an object of looks by name").forEach((name, look) -> {
            Map<String, Json> values = new HashMap<>();
            entries(look, "an object of values for the look " + Json.of(name))
                    .forEach((param, value) -> values.put(Names.fold(param), value));
            looks.add(new Look(name, values));
        });
        return looks;
    }

    private static Map<String, Json> entries(Json json, String form) {
        if (!(json instanceof Json.Obj object)) {
            throw ScalarJson.expected(form, json);
        }
        Set<String> keys = new HashSet<>();
        for (String key : object.fields().keySet()) {
            if (!keys.add(Names.fold(key))) {
                throw new BadValueException("duplicate key " + Json.of(key) + " (letter case does not count)");
            }
        }
        return object.fields();
    }

    private static Frame frame(JsonFields fields) {
        Point size = fields.require("size", GraphReader::point);
        return new Frame(
                fields.take("title", ScalarJson::text).orElse(""),
                fields.take("text", ScalarJson::text).orElse(""),
                fields.require("at", GraphReader::point),
                Math.max(1, Math.round(size.x())),
                Math.max(1, Math.round(size.y())),
                fields.take("color", ParamKind.Choice.of(Frame.Tint.class)::read)
                        .orElse(Frame.Tint.GREY),
                fields.rest());
    }

    private static Point point(Json json) {
        List<Json> pair = ScalarJson.list(json, 2, 2, "two numbers");
        return new Point(
                ScalarJson.real(pair.get(0), -Rect.FARTHEST, Rect.FARTHEST),
                ScalarJson.real(pair.get(1), -Rect.FARTHEST, Rect.FARTHEST));
    }
}
