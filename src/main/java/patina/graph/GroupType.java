package patina.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Category;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.WireKind;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;

/** A group as seen from outside: its input and output nodes are ports, and its exposed parameters are parameters. */
public final class GroupType extends NodeType {
    /** Keeps a group's name clear of every built-in type's, present and future. */
    public static final String PREFIX = "group:";

    /** The output that a group offers after its own, if they have roles. */
    public static final String MATERIAL_PORT = "material";

    private final Network body;
    private final Map<Input, WireKind> inputKinds = new HashMap<>();
    private final List<WireKinds.Origin> origins = new ArrayList<>();
    private final List<Node> materialOutputs = new ArrayList<>();

    GroupType(String type, Network body, List<Param<?>> params, WireKinds kinds) {
        super(type, Category.GROUP, body.description().isBlank() ? "A group of nodes." : body.description());
        this.body = body;
        for (Node node : ports(body, InputNode.TYPE)) {
            Input input = declare(new Input(Names.fold(node.id()), node.inputs().isEmpty(), "An input of the group."));
            inputKinds.put(input, kinds.readAs(node.id()));
        }
        for (Node node : outputNodes()) {
            output(Names.fold(node.id()), "An output of the group.");
            WireKinds.Origin origin = kinds.origin(OutputPort.of(node.id()));
            origins.add(origin);
            boolean hasRole = !node.inputs().isEmpty() && node.value(OutputNode.TYPE.role) != Role.OTHER;
            if (origin.kind() == WireKind.MATERIAL || hasRole) {
                materialOutputs.add(node);
            }
        }
        if (outputs().stream().anyMatch(output -> output.name().equals(MATERIAL_PORT))) {
            materialOutputs.clear();
        } else if (!materialOutputs.isEmpty()) {
            output(MATERIAL_PORT, "The outputs that have roles, as one material.");
            origins.add(new WireKinds.Origin(WireKind.MATERIAL, Optional.empty()));
        }
        params.forEach(this::declare);
    }

    /** The group that a node's type names, if it names one. */
    public static Optional<String> nameIn(String type) {
        return type.startsWith(PREFIX) ? Optional.of(type.substring(PREFIX.length())) : Optional.empty();
    }

    /** Whether a type is one of a graph's own groups or a reference, and so not built in. */
    public static boolean isGroup(String type) {
        return type.startsWith(PREFIX) || ReferenceTypes.isReference(type);
    }

    /** What a type is called without its prefix, and without a file's folder and extension. */
    public static String shortName(String type) {
        return nameIn(type).or(() -> ReferenceTypes.nameIn(type)).orElse(type);
    }

    public String name() {
        return shortName(type());
    }

    public Network body() {
        return body;
    }

    /**
     * The values that one of its nodes hands to the group. Expressions are replaced by their results, as they name the
     * variables of the network around the node. A value whose expression has no result is left out.
     */
    public Map<String, Json> valuesFrom(Node use, Environment outer) {
        Map<String, Json> values = new TreeMap<>(use.params());
        for (Param<?> param : params()) {
            try {
                values.computeIfPresent(param.name(), (name, json) -> outer.evaluated(param.kind(), json));
            } catch (BadValueException e) {
                values.remove(param.name());
            }
        }
        return values;
    }

    /** The group's body as this node renders it. */
    public Network bodyFor(Node use, Environment outer) {
        return body.withExposedValues(valuesFrom(use, outer));
    }

    @Override
    public WireKind takes(Input input) {
        return inputKinds.getOrDefault(input, WireKind.EITHER);
    }

    /** The output nodes that make up the {@link #MATERIAL_PORT} that is added to its own outputs. Empty if none is. */
    public List<Node> materialOutputs() {
        return List.copyOf(materialOutputs);
    }

    /** What the output at this place carries. */
    WireKinds.Origin origin(int index) {
        return index < origins.size() ? origins.get(index) : new WireKinds.Origin(WireKind.EITHER, Optional.empty());
    }

    /** One for each output but an added {@link #MATERIAL_PORT}, in the same order. */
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
