package patina.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.document.Shipped;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.GraphFile;
import patina.graph.GroupType;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.Types;
import patina.op.Category;
import patina.op.Declaration;
import patina.op.Input;
import patina.op.Relay;
import patina.ops.Catalog;

/**
 * One example of every node and shipped group. Those that {@code examples.json} lacks are at their defaults, with its
 * scene on their required inputs.
 */
final class Examples {
    static final Path FOLDER = Path.of("docs", "nodes");

    private static final Link SCENE = Link.to("sample-scene");

    private final List<Declaration> types = new ArrayList<>(Catalog.standard().all());
    private Graph graph = GraphFile.read(FOLDER.resolve("examples.json"));

    Examples() {
        for (String name : Shipped.GROUPS.names()) {
            Graph group = Shipped.GROUPS.read(name);
            group.groups().forEach((inner, body) -> graph = graph.withGroup(inner, body));
            graph = graph.withGroup(name, group.body());
            types.add(Types.of(graph).find(GroupType.PREFIX + name).orElseThrow());
        }
        types.stream()
                .filter(type -> isPictured(type) && graph.find(idOf(type)).isEmpty())
                .forEach(type -> graph = graph.with(atDefaults(type)));
    }

    /** A node that only hands a texture on has nothing of its own to show. */
    static boolean isPictured(Declaration type) {
        return !(type instanceof Relay);
    }

    /** Relative to {@link #FOLDER}. */
    static String fileOf(Link picture) {
        return "pictures/" + picture + ".png";
    }

    List<Declaration> family(Category category) {
        return types.stream().filter(type -> type.category() == category).toList();
    }

    Node of(Declaration type) {
        return graph.node(idOf(type));
    }

    /** By port: the wired inputs, in the order declared. */
    Map<String, Link> inputs(Declaration type) {
        Map<String, Link> wired = new LinkedHashMap<>();
        type.inputs().forEach(port -> of(type).input(port.name()).ifPresent(link -> wired.put(port.name(), link)));
        return wired;
    }

    List<Link> outputs(Declaration type) {
        return IntStream.range(0, type.outputs().size())
                .mapToObj(i ->
                        new Link(idOf(type), i == 0 ? "" : type.outputs().get(i).name()))
                .toList();
    }

    /** Every picture that the reference shows. */
    List<Link> pictures() {
        return types.stream()
                .filter(Examples::isPictured)
                .flatMap(type -> Stream.concat(inputs(type).values().stream(), outputs(type).stream()))
                .distinct()
                .toList();
    }

    Plan plan() {
        return Plan.of(graph, FOLDER);
    }

    private static String idOf(Declaration type) {
        return type.type().replace(':', '-');
    }

    private static Node atDefaults(Declaration type) {
        return Node.of(idOf(type), type.type())
                .withInputs(type.inputs().stream()
                        .filter(Input::required)
                        .collect(Collectors.toMap(Input::name, port -> SCENE)));
    }
}
