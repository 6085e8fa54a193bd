package patina.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patina.node.Category;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.OutputNode;

/** A group as seen from outside: its input and output nodes are ports, and its exposed parameters are parameters. */
public final class GroupType extends NodeType {
    /** Keeps a group's name clear of every built-in type's, present and future. */
    public static final String PREFIX = "group:";

    private final Network body;

    GroupType(String name, Network body, List<Param<?>> params) {
        super(PREFIX + name, Category.GROUP, body.description().isBlank() ? "A group of nodes." : body.description());
        this.body = body;
        for (Node node : ports(body, InputNode.TYPE)) {
            declare(new Input(Names.fold(node.id()), node.inputs().isEmpty(), "An input of the group."));
        }
        for (Node node : outputNodes()) {
            output(Names.fold(node.id()), "An output of the group.");
        }
        params.forEach(this::declare);
    }

    /** The group that a node's type names, if it names one. */
    public static Optional<String> nameIn(String type) {
        return type.startsWith(PREFIX) ? Optional.of(type.substring(PREFIX.length())) : Optional.empty();
    }

    public String name() {
        return type().substring(PREFIX.length());
    }

    public Network body() {
        return body;
    }

    /** One for each output, in the same order. */
    public List<Node> outputNodes() {
        return ports(body, OutputNode.TYPE);
    }

    /** The one called "image" first, then by id: where a node lies on the canvas must never change a picture. */
    private static List<Node> ports(Network body, NodeType type) {
        return body.ofType(type).stream()
                .sorted(Comparator.comparing(node -> !node.id().equals("image")))
                .toList();
    }
}
