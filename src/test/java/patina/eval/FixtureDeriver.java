package patina.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Param;
import patina.node.ParamKind;
import patina.node.Range;
import patina.node.Version;
import patina.node.WireKind;
import patina.testing.Hashes;
import patina.texture.Size;

/** Makes up fixture nodes for what a node type's fixtures lack, so that nobody has to write them by hand. */
final class FixtureDeriver {
    /** Holds a graph and a file of hashes for each node type that has derived fixtures. */
    static final Path FOLDER = Path.of("src", "test", "resources", "format-1", "nodes");

    /** Pictures in {@code ../files}: colour, grey, another grey, and one with alpha. */
    private static final List<String> SAMPLES = List.of("scene", "stones", "clouds", "cutout");

    /** A graph of nothing but the sample pictures. */
    static final Graph START = Graph.EMPTY
            .withSize(new Size(72, 48))
            .with(SAMPLES.stream()
                    .map(name ->
                            Node.of("sample-" + name, "image").withParam("path", Json.of("../files/" + name + ".png")))
                    .toArray(Node[]::new));

    private final BuiltInNode type;
    private final List<Node> known;
    private Graph graph;

    /** {@code known} are all the type's fixture nodes so far, and {@code graph} is the one to add to. */
    FixtureDeriver(BuiltInNode type, List<Node> known, Graph graph) {
        this.type = type;
        this.known = new ArrayList<>(known);
        boolean takesMaterials = type.inputs().stream().anyMatch(input -> type.takes(input) == WireKind.MATERIAL);
        this.graph = takesMaterials ? graph.with(sampleMaterials()) : graph;
    }

    /** Whether the node's picture is not that of the version before. Only then does its hash guard its version. */
    static boolean showsItsVersion(Node node, BuiltInNode type, Graph graph, Path folder) {
        return !hashes(node, type, graph, folder)
                .equals(hashes(node.withVersion(node.version() - 1), type, graph, folder));
    }

    /** The graph with a node added for each unmet need that some candidate meets. No other node changes. */
    Graph derive() {
        List<FixtureNeed> needs = FixtureNeed.of(type);
        for (Version version : type.versions()) {
            if (known.stream().noneMatch(node -> node.version() == version.number())) {
                candidates().stream()
                        .map(node -> node.withVersion(version.number()))
                        .filter(node -> showsItsVersion(node, type, graph, FOLDER))
                        .findFirst()
                        .ifPresent(node -> add("version-" + version.number(), node));
            }
        }
        for (FixtureNeed need : needs) {
            if (!need.isMetByAny(known)) {
                List<Node> fitting = candidates().stream().filter(need.metBy()).toList();
                fitting.stream()
                        .filter(this::showsEverySetting)
                        .findFirst()
                        .or(() -> fitting.stream().findFirst())
                        .ifPresent(node -> add(need.name(), node));
            }
        }
        return graph;
    }

    private void add(String name, Node candidate) {
        Node node = candidate.withId(graph.freshId(type.type() + "_" + name));
        known.add(node);
        graph = graph.with(node);
    }

    /** Whether each parameter that the node sets changes its picture, so that its hash guards them. */
    private boolean showsEverySetting(Node node) {
        List<String> picture = hashes(node, type, graph, FOLDER);
        return node.params().keySet().stream()
                .noneMatch(name ->
                        hashes(node.withoutParam(name), type, graph, FOLDER).equals(picture));
    }

    /** Simplest first: each wiring with no parameter set, then one, then two, since one may enable another. */
    private List<Node> candidates() {
        List<Node> plain = new ArrayList<>(List.of(wired(Input::required, 0)));
        for (int first = 0; first < SAMPLES.size(); first++) {
            plain.add(wired(input -> true, first));
        }
        List<Node> single = withOneMoreSetting(plain);
        List<Node> firstVersion = List.of(plain.get(0).withVersion(Version.FIRST));
        return Stream.of(plain, firstVersion, single, withOneMoreSetting(single))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** One for each sample picture, with that as its colour, the next as its height, and a depth of its own. */
    private static Node[] sampleMaterials() {
        return IntStream.range(0, SAMPLES.size())
                .mapToObj(i -> Node.of("material-" + SAMPLES.get(i), "material")
                        .withInput("color", OutputPort.of("sample-" + SAMPLES.get(i)))
                        .withInput("height", OutputPort.of("sample-" + SAMPLES.get((i + 1) % SAMPLES.size())))
                        .withParam("depth", Json.of((4 + i) / 128f)))
                .toArray(Node[]::new);
    }

    private Node wired(Predicate<Input> chosen, int firstSample) {
        Node node = Node.newest("candidate", type);
        int sample = firstSample;
        for (Input input : type.inputs().stream().filter(chosen).toList()) {
            String prefix = type.takes(input) == WireKind.MATERIAL ? "material-" : "sample-";
            node = node.withInput(input.name(), OutputPort.of(prefix + SAMPLES.get(sample++ % SAMPLES.size())));
        }
        return node;
    }

    private List<Node> withOneMoreSetting(List<Node> nodes) {
        List<Node> changed = new ArrayList<>();
        for (Param<?> param : type.params()) {
            for (Json value : otherValues(param)) {
                nodes.stream()
                        .filter(node -> !node.params().containsKey(param.name())
                                && param.appliesTo(node.values(type, Environment.NONE)))
                        .forEach(node -> changed.add(node.withParam(param.name(), value)));
            }
        }
        return changed;
    }

    /** Values other than the default, as a graph file would spell them. */
    private static <T> List<Json> otherValues(Param<T> param) {
        ParamKind<T> kind = param.kind();
        return Stream.concat(examples(kind).map(kind::read), param.starts().values().stream())
                .filter(value -> !value.equals(param.defaultValue()))
                .map(kind::write)
                .toList();
    }

    /** Nothing for a path or a matrix, whose values cannot be guessed. */
    private static Stream<Json> examples(ParamKind<?> kind) {
        if (kind instanceof ParamKind.PerAxis<?> axes) {
            List<Json> each = examples(axes.each()).toList();
            return Stream.concat(Stream.of(Json.array(each.get(0), each.get(each.size() - 1))), each.stream());
        }
        if (kind instanceof ParamKind.Real real) {
            return alongSlider(real.range()).map(value -> Json.of(value.floatValue()));
        }
        if (kind instanceof ParamKind.Int whole) {
            return alongSlider(whole.range()).map(value -> Json.of(Math.round(value)));
        }
        if (kind instanceof ParamKind.Choice<?> choice) {
            return choice.names().stream().map(Json::of);
        }
        Stream<String> texts =
                switch (kind.name()) {
                    case "switch" -> Stream.of("true", "false");
                    case "seed" -> Stream.of("7");
                    case "color" -> Stream.of("[0.2, 0.5, 0.9, 0.75]");
                    case "gradient" ->
                        Stream.of("{\"stops\": [[0, \"#ff0000\"], [0.6, \"#0000ff00\"], [1, \"#00ff0080\"]]}");
                    case "curve" -> Stream.of("{\"points\": [[0, 0.1], [0.4, 0.8], [1, 0.6]]}");
                    case "points" -> Stream.of("[[0.1, 0.2], [0.8, 0.3], [0.4, 0.9]]");
                    case "text" -> Stream.of("\"a\"");
                    default -> Stream.of();
                };
        return texts.map(JsonReader::parse);
    }

    private static Stream<Float> alongSlider(Range range) {
        return Stream.of(0.375f, 0.75f)
                .map(share -> range.sliderMin() + share * (range.sliderMax() - range.sliderMin()));
    }

    private static List<String> hashes(Node node, BuiltInNode type, Graph graph, Path folder) {
        List<OutputPort> ports = type.outputs().stream()
                .map(output -> new OutputPort(node.id(), output.name()))
                .toList();
        return Hashes.of("", graph.with(node), folder, ports).toList();
    }
}
