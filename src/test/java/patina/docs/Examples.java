package patina.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.eval.Plan;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.ReferenceTypes;
import patina.graph.io.GraphFile;
import patina.graph.io.ReferencedGraphs;
import patina.library.ShippedGraphs;
import patina.node.Category;
import patina.node.ExpandedNode;
import patina.node.Input;
import patina.node.NodeType;
import patina.node.PassThroughNode;
import patina.nodes.Catalog;

/**
 * One example of every node and shipped group. Those that {@code examples.json} lacks are at their defaults, with its
 * scene on their required inputs.
 */
final class Examples {
    static final Path FOLDER = Path.of("docs", "nodes");

    private static final OutputPort SCENE = OutputPort.of("sample-scene");

    private final List<NodeType> types = new ArrayList<>(Catalog.standard().all());
    private Graph graph = ReferencedGraphs.attach(GraphFile.read(FOLDER.resolve("examples.json")), FOLDER);

    Examples() {
        AvailableTypes available = AvailableTypes.of(graph);
        for (String name : ShippedGraphs.GROUPS.names()) {
            types.add(available.find(ReferenceTypes.LIBRARY + name).orElseThrow());
        }
        types.stream()
                .filter(type -> isPictured(type) && graph.find(idOf(type)).isEmpty())
                .forEach(type -> graph = graph.with(atDefaults(type)));
    }

    /** A node that only hands textures on, or needs a whole material, has nothing of its own to show. */
    static boolean isPictured(NodeType type) {
        return !(type instanceof PassThroughNode || type instanceof ExpandedNode);
    }

    /** Relative to {@link #FOLDER}. */
    static String fileOf(OutputPort picture) {
        return "pictures/" + picture + ".png";
    }

    List<NodeType> family(Category category) {
        return types.stream().filter(type -> type.category() == category).toList();
    }

    Node of(NodeType type) {
        return graph.node(idOf(type));
    }

    /** By port: the wired inputs, in the order declared. */
    Map<String, OutputPort> inputs(NodeType type) {
        Map<String, OutputPort> wired = new LinkedHashMap<>();
        type.inputs().forEach(port -> of(type).input(port.name()).ifPresent(output -> wired.put(port.name(), output)));
        return wired;
    }

    List<OutputPort> outputs(NodeType type) {
        return IntStream.range(0, type.outputs().size())
                .mapToObj(i -> new OutputPort(
                        idOf(type), i == 0 ? "" : type.outputs().get(i).name()))
                .toList();
    }

    /** Every picture that the reference shows. */
    List<OutputPort> pictures() {
        return types.stream()
                .filter(Examples::isPictured)
                .flatMap(type -> Stream.concat(inputs(type).values().stream(), outputs(type).stream()))
                .distinct()
                .toList();
    }

    Plan plan() {
        return Plan.of(graph, FOLDER);
    }

    private static String idOf(NodeType type) {
        return type.type().replace(':', '-');
    }

    private static Node atDefaults(NodeType type) {
        return Node.of(idOf(type), type.type())
                .withInputs(type.inputs().stream()
                        .filter(Input::required)
                        .collect(Collectors.toMap(Input::name, port -> SCENE)));
    }
}
