package patina.document;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.node.Category;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.texture.NormalConvention;

/** What a map is probably for, going by a name or by the nodes that make it. */
record RoleGuess(Role role, NormalConvention convention) {
    /** What texture libraries and other programs call each map, beside the role's own name. */
    private static final Map<Role, Set<String>> SYNONYMS = Map.of(
            Role.COLOR, Set.of("colour", "albedo", "basecolor", "basecolour", "diffuse", "diff", "col"),
            Role.NORMAL, Set.of("normals", "normalmap", "nor", "nrm"),
            Role.ROUGHNESS, Set.of("rough"),
            Role.METALLIC, Set.of("metalness"),
            Role.HEIGHT, Set.of("heightmap", "displacement", "disp", "bump"),
            Role.OCCLUSION, Set.of("ao"),
            Role.EMISSION, Set.of("emissive", "glow"),
            Role.OPACITY, Set.of("alpha", "cutout"));

    private static final Map<String, Role> MADE_BY = Map.of(
            "normal", Role.NORMAL,
            "normal-blend", Role.NORMAL,
            "normal-to-height", Role.HEIGHT,
            "occlusion", Role.OCCLUSION,
            "gradient-map", Role.COLOR,
            "tint", Role.COLOR,
            "hscb", Role.COLOR,
            "color-balance", Role.COLOR);

    /** After a node of these families, a map is still the same kind of map as its first input. */
    private static final Set<Category> KEEP_ROLE = Set.of(Category.BLUR, Category.TRANSFORM, Category.GRAPH);

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=[\\p{Lu}\\d])");

    /** Words that may follow the one that names the map. */
    private static final Pattern SUFFIX = Pattern.compile("\\d+k?|map|out|output|gl|opengl|dx|directx");

    /** Goes by the last word, so that "metal-color" is a colour and "rough-stone" is nothing. */
    static Optional<RoleGuess> fromName(String name) {
        List<String> words = BETWEEN_WORDS.splitAsStream(name).map(Names::fold).toList();
        NormalConvention convention =
                words.contains("dx") || words.contains("directx") ? NormalConvention.DIRECTX : NormalConvention.OPENGL;
        return words.stream()
                .filter(word -> !SUFFIX.matcher(word).matches())
                .reduce((earlier, later) -> later)
                // As the end of a longer name, "metal" is more often the material than the map.
                .map(word -> Names.fold(name).equals("metal") ? "metallic" : word)
                .flatMap(word -> Stream.of(Role.values())
                        .filter(role -> role != Role.OTHER)
                        .filter(role -> word.equals(Names.of(role))
                                || SYNONYMS.getOrDefault(role, Set.of()).contains(word))
                        .findFirst())
                .map(role -> new RoleGuess(role, convention));
    }

    /** Follows the output's wire back until a port, a node's name or its type tells. */
    static Optional<RoleGuess> fromInput(Graph graph, Node output) {
        return fromWire(graph, output.input(OutputNode.TYPE.image.name()));
    }

    static Optional<RoleGuess> fromWire(Graph graph, Optional<OutputPort> start) {
        AvailableTypes types = AvailableTypes.of(graph);
        Dependencies dependencies = new Dependencies(graph.body());
        Set<OutputPort> seen = new HashSet<>();
        Optional<OutputPort> wire = start;
        while (wire.isPresent() && seen.add(wire.get())) {
            OutputPort source = wire.get();
            Node node = graph.find(source.node()).orElse(null);
            NodeType type = node == null ? null : types.of(node).orElse(null);
            if (node == null || type == null) {
                break;
            }
            Optional<RoleGuess> guess = node.bypass() ? Optional.empty() : fromSource(graph, source, type);
            if (guess.isPresent()
                    || !(node.bypass() || (KEEP_ROLE.contains(type.category()) && isFirst(source, type)))) {
                return guess;
            }
            wire = dependencies.storeOf(node).map(OutputPort::of).or(() -> node.firstInput(type));
        }
        return Optional.empty();
    }

    private static Optional<RoleGuess> fromSource(Graph graph, OutputPort output, NodeType type) {
        Node node = graph.node(output.node());
        Optional<RoleGuess> byPort =
                fromName(output.port().isEmpty() ? type.outputs().get(0).name() : output.port());
        if (!isFirst(output, type)) {
            return byPort;
        }
        boolean named = !node.id().matches(Pattern.quote(node.type()) + "(-\\d+)?");
        boolean directX = Json.of(Names.of(NormalConvention.DIRECTX))
                .equals(node.params().get(OutputNode.TYPE.convention.name()));
        return (named ? fromName(node.id()) : Optional.<RoleGuess>empty())
                .or(() -> byPort)
                .or(() -> Optional.ofNullable(MADE_BY.get(node.type()))
                        .or(() -> isHeightOfNormals(graph, output) ? Optional.of(Role.HEIGHT) : Optional.empty())
                        .map(role -> new RoleGuess(role, NormalConvention.OPENGL)))
                .map(guess -> directX ? new RoleGuess(guess.role, NormalConvention.DIRECTX) : guess);
    }

    private static boolean isFirst(OutputPort output, NodeType type) {
        return output.port().isEmpty()
                || output.port().equals(type.outputs().get(0).name());
    }

    private static boolean isHeightOfNormals(Graph graph, OutputPort output) {
        return graph.nodes().stream()
                .anyMatch(node -> node.type().equals("normal") && node.inputs().containsValue(output));
    }
}
