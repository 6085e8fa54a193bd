package patina.graph;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patina.json.Json;
import patina.json.JsonException;
import patina.json.JsonReader;
import patina.op.BadValueException;
import patina.op.Kind;
import patina.op.Names;
import patina.op.Range;
import patina.op.Scalars;
import patina.op.Version;
import patina.ops.Catalog;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Size;

/** Turns text into a graph. It refuses only what has no single meaning; mistakes in a node stay in the node. */
public final class GraphReader {
    public static final int FORMAT = 1;
    public static final int MAX_NODES = 100_000;
    public static final List<String> GRAPH_KEYS =
            List.of("format", "size", "seed", "description", "params", "nodes", "frames", "groups");
    public static final List<String> NODE_KEYS = List.of("id", "type", "version", "at", "inputs", "params", "bypass");
    public static final List<String> EXPOSED_KEYS = List.of("name", "targets", "range", "help");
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
                return graph(new Fields(root, reader));
            }
        } catch (JsonException e) {
            throw new GraphException(String.valueOf(e.getMessage()));
        }
        throw new GraphException("line 1, column 1: a graph is an object with \"format\" and \"nodes\"");
    }

    private static Graph graph(Fields fields) {
        int format = fields.require("format", json -> Scalars.integer(json, 1, Integer.MAX_VALUE));
        if (format > FORMAT) {
            throw new GraphException(
                    "it is in format " + format + ", from a newer Patina; this version reads format " + FORMAT);
        }
        Size size = fields.take("size", GraphReader::size).orElse(Graph.EMPTY.size());
        int seed = fields.take("seed", new Kind.Seed()::read).orElse(0);
        Map<String, Network> groups = fields.takeNamed("groups", json -> network(fields.nested(json)));
        groups.keySet().forEach(name -> fields.build(() -> Ids.require(name)));
        return new Graph(size, seed, network(fields), groups);
    }

    private static Size size(Json json) {
        Axes<Integer> sides =
                new Kind.PerAxis<>(new Kind.Whole(new Range(1, Size.MAX_SIDE, 1, 1, Range.Unit.NONE))).read(json);
        return new Size(sides.x(), sides.y());
    }

    private static Network network(Fields fields) {
        if (!fields.has("nodes")) {
            throw fields.failure("\"nodes\" is missing");
        }
        Map<String, Node> nodes = new HashMap<>();
        for (Fields each : fields.takeEach("nodes", Function.identity())) {
            Node node = node(each);
            if (nodes.put(node.id(), node) != null) {
                throw each.failure("duplicate id");
            }
            if (nodes.size() > MAX_NODES) {
                throw each.failure("there are more nodes than the limit of " + MAX_NODES);
            }
        }
        UnaryOperator<String> spelling = spellingAmong(nodes.keySet());
        nodes.replaceAll((id, node) -> node.relinked(link -> Optional.of(link.withNode(spelling.apply(link.node())))));
        Set<String> names = new HashSet<>();
        List<Exposed> exposed = fields.takeEach("params", each -> {
            Exposed param = exposed(each, spelling);
            if (!names.add(param.name())) {
                throw each.failure("duplicate parameter \"" + param.name() + "\"");
            }
            return param;
        });
        List<Comment> comments = fields.takeEach("frames", GraphReader::comment);
        return new Network(
                fields.take("description", Scalars::text).orElse(""), nodes, exposed, comments, fields.rest());
    }

    /** Mends a name that differs from exactly one id by letter case or by how its accents are encoded. */
    static UnaryOperator<String> spellingAmong(Set<String> ids) {
        UnaryOperator<String> plain = id -> Names.fold(Normalizer.normalize(id, Normalizer.Form.NFC));
        Map<String, List<String>> alike = ids.stream().collect(Collectors.groupingBy(plain));
        return name -> {
            List<String> matches = ids.contains(name) ? List.of() : alike.getOrDefault(plain.apply(name), List.of());
            return matches.size() == 1 ? matches.get(0) : name;
        };
    }

    private static Node node(Fields fields) {
        String id = fields.require("id", Scalars::text);
        fields.about("node " + Json.of(id));
        String type = Names.fold(fields.require("type", Scalars::text));
        int version =
                fields.takeIfReadable("version", json -> version(json, type)).orElse(Version.FIRST);
        Optional<Point> at = fields.take("at", GraphReader::point);
        Map<String, Link> inputs = fields.takeNamed("inputs", json -> Link.parse(Scalars.text(json)));
        Map<String, Json> params = fields.takeObject("params");
        boolean bypass = fields.take("bypass", Scalars::truth).orElse(false);
        return fields.build(() -> new Node(id, type, version, at, inputs, params, bypass, fields.rest()));
    }

    private static int version(Json json, String type) {
        if (!(json instanceof Json.Text word && Names.fold(word.value()).equals("latest"))) {
            return Scalars.integer(json, Version.FIRST, Integer.MAX_VALUE);
        }
        return type.startsWith(GroupType.PREFIX)
                ? Version.FIRST
                : Catalog.standard()
                        .find(type)
                        .orElseThrow(() -> new BadValueException("an unknown type has no latest version"))
                        .newestVersion();
    }

    private static Exposed exposed(Fields fields, UnaryOperator<String> spelling) {
        String name = fields.require("name", Scalars::text);
        List<Exposed.Target> targets = fields.require(
                "targets",
                json -> Scalars.list(json, 1, MAX_NODES, "a list of \"node.parameter\"").stream()
                        .map(target -> Link.parse(Scalars.text(target)))
                        .map(link -> new Exposed.Target(spelling.apply(link.node()), link.port()))
                        .toList());
        Optional<Point> range = fields.take("range", GraphReader::point);
        String help = fields.take("help", Scalars::text).orElse("");
        return fields.build(() -> new Exposed(
                name, targets, range.map(ends -> new Exposed.Limits(ends.x(), ends.y())), help, fields.rest()));
    }

    private static Comment comment(Fields fields) {
        Point size = fields.require("size", GraphReader::point);
        return new Comment(
                fields.take("title", Scalars::text).orElse(""),
                fields.take("text", Scalars::text).orElse(""),
                fields.require("at", GraphReader::point),
                Math.max(1, Math.round(size.x())),
                Math.max(1, Math.round(size.y())),
                fields.take("color", Kind.Choice.of(Comment.Tint.class)::read).orElse(Comment.Tint.GREY),
                fields.rest());
    }

    private static Point point(Json json) {
        List<Json> pair = Scalars.list(json, 2, 2, "two numbers");
        return new Point(
                Scalars.real(pair.get(0), -Rect.FARTHEST, Rect.FARTHEST),
                Scalars.real(pair.get(1), -Rect.FARTHEST, Rect.FARTHEST));
    }
}
