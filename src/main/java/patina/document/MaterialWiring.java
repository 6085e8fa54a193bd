package patina.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.graph.edit.MoveEdits;
import patina.graph.edit.WireEdits;
import patina.layout.NodeShape;
import patina.node.Names;
import patina.node.WireKind;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.nodes.material.MapsNode;
import patina.nodes.material.MaterialNode;

/** Makes a new wire fit where a material meets an input for a picture, or a picture meets one for a material. */
public final class MaterialWiring {
    /** Inputs that read a grey, for which a material's height is the likeliest map. */
    private static final Set<String> GREY_INPUTS = Set.of("mask", "amount", "selector");

    private static final int COLUMN = NodeShape.WIDTH + NodeShape.GAP_X;

    private final Graph graph;
    private final AvailableTypes types;
    private final WireKinds kinds;

    public MaterialWiring(Graph graph) {
        this(graph, AvailableTypes.of(graph));
    }

    public MaterialWiring(Graph graph, AvailableTypes types) {
        this.graph = graph;
        this.types = types;
        kinds = new WireKinds(graph.body(), types);
    }

    /** The material that a node stands for, which the editor shows and wires by default. */
    public Optional<OutputPort> materialOf(String id) {
        return Optional.of(OutputPort.of(id)).filter(this::carriesMaterial).or(() -> groupMaterial(id));
    }

    /** The material of a group that has both a colour and a normal map, such as a preset. */
    public Optional<OutputPort> groupMaterial(String id) {
        return graph.find(id).flatMap(types::of).orElse(null) instanceof GroupType group && isWholeMaterial(group)
                ? anyMaterialOf(id)
                : Optional.empty();
    }

    public boolean carriesMaterial(OutputPort output) {
        return kinds.carriedBy(output) == WireKind.MATERIAL;
    }

    public WireKind takenBy(InputPort input) {
        return kinds.takenBy(input);
    }

    /** What {@link #connect} would do beyond adding the wire, in a few words. */
    public Optional<String> adaptation(OutputPort source, InputPort input) {
        if (kinds.refusal(source, input).isEmpty()) {
            return Optional.empty();
        }
        if (carriesMaterial(source)) {
            return Optional.of("takes a picture: gets the " + Names.of(mapFor(input)) + " through a Maps node");
        }
        return Optional.of(
                anyMaterialOf(source.node()).isPresent()
                        ? "takes a material: gets the whole material of " + source.node()
                        : "takes a material: gets this as its " + Names.of(roleOf(source))
                                + " through a Material node");
    }

    /** Adds the wire, by way of a {@code maps} or a {@code material} node if it would not fit otherwise. */
    public Graph connect(OutputPort source, InputPort input) {
        Graph wired = WireEdits.connect(graph, source, input);
        if (kinds.refusal(source, input).isEmpty()) {
            return wired;
        }
        if (carriesMaterial(source)) {
            return throughMaps(wired, source, input);
        }
        return anyMaterialOf(source.node())
                .map(material -> WireEdits.connect(graph, material, input))
                .orElseGet(() -> throughMaterial(wired, source, input));
    }

    /** Makes the wires into and out of a node that has just been added or dropped fit. */
    public static Graph fitAround(Graph graph, String id) {
        List<InputPort> ends = graph.nodes().stream()
                .flatMap(node -> node.inputs().entrySet().stream()
                        .filter(wire ->
                                node.id().equals(id) || wire.getValue().node().equals(id))
                        .map(wire -> new InputPort(node.id(), wire.getKey())))
                .toList();
        Graph result = graph;
        for (InputPort end : ends) {
            MaterialWiring wiring = new MaterialWiring(result);
            OutputPort source = end.source(result).orElseThrow();
            if (wiring.kinds.refusal(source, end).isPresent()) {
                Graph spaced = end.node().equals(id) ? wiring.withRoomBefore(id, source) : result;
                result = new MaterialWiring(spaced).connect(source, end);
            }
        }
        return result;
    }

    /** A {@code maps} node that already takes the material apart serves again. */
    private Graph throughMaps(Graph wired, OutputPort source, InputPort input) {
        Optional<String> existing = WireEdits.fedBy(graph, source).stream()
                .map(InputPort::node)
                .filter(id ->
                        graph.node(id).is(MapsNode.TYPE) && !graph.node(id).bypass())
                .findFirst();
        String id = existing.orElseGet(() -> graph.freshId(MapsNode.TYPE.type()));
        Graph result = existing.isPresent() ? wired : inserted(wired, Node.newest(id, MapsNode.TYPE), source, input);
        OutputPort map = shape(result.node(id)).outputPort(id, Role.MAPS.indexOf(mapFor(input)));
        return WireEdits.connect(result, map, input);
    }

    private Graph throughMaterial(Graph wired, OutputPort source, InputPort input) {
        String id = graph.freshId(MaterialNode.TYPE.type());
        String port = MaterialNode.TYPE.inputFor(roleOf(source)).name();
        return inserted(wired, Node.newest(id, MaterialNode.TYPE), source, input)
                .update(id, node -> node.withInputs(Map.of(port, source)));
    }

    /** The adapter goes to the first free place before the input, so that no other node has to move. */
    private Graph inserted(Graph wired, Node adapter, OutputPort source, InputPort input) {
        String id = adapter.id();
        Graph placed = MoveEdits.before(wired.with(adapter), id, input);
        return WireEdits.splice(placed, source, id, id, List.of(input));
    }

    /** Moves a node one column on if an adapter would not fit between it and the source. */
    private Graph withRoomBefore(String id, OutputPort source) {
        float distance =
                graph.node(id).place().x() - graph.node(source.node()).place().x();
        return distance > 0 && distance < 2 * COLUMN
                ? MoveEdits.clearOfOthers(
                        graph.update(id, node -> node.movedTo(node.place().plus(COLUMN, 0))), List.of(id))
                : graph;
    }

    private Optional<OutputPort> anyMaterialOf(String id) {
        return graph.find(id).flatMap(types::of).stream()
                .flatMap(type -> type.outputs().stream())
                .map(output -> new OutputPort(id, output.name()))
                .filter(this::carriesMaterial)
                .findFirst();
    }

    private Role mapFor(InputPort input) {
        return RoleGuess.fromName(graph.node(input.node()).type().equals("normal-blend") ? "normal" : input.port())
                .map(RoleGuess::role)
                .filter(role -> !GREY_INPUTS.contains(input.port()))
                .orElse(GREY_INPUTS.contains(input.port()) ? Role.HEIGHT : Role.COLOR);
    }

    private Role roleOf(OutputPort source) {
        return RoleGuess.fromWire(graph, Optional.of(source))
                .map(RoleGuess::role)
                .orElse(Role.COLOR);
    }

    private NodeShape shape(Node node) {
        return NodeShape.of(node, types);
    }

    private static boolean isWholeMaterial(GroupType group) {
        return group.outputNodes().stream()
                .map(node -> node.value(OutputNode.TYPE.role))
                .collect(Collectors.toSet())
                .containsAll(Set.of(Role.COLOR, Role.NORMAL));
    }
}
