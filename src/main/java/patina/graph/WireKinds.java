package patina.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.WireKind;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.LoadNode;

/**
 * Tells which wires of one network carry materials, from the wiring alone. Unlike a plan, it also answers for nodes
 * that cannot render yet, so the editor can ask it before it adds a wire.
 */
public final class WireKinds {
    private final Network network;
    private final AvailableTypes types;
    private final Map<String, List<Node>> stores;

    /**
     * What an output carries.
     *
     * @param input the group's input that decides this in place of {@code kind}, if a use of the group wires it
     */
    record Origin(WireKind kind, Optional<String> input) {}

    public WireKinds(Network network, AvailableTypes types) {
        this.network = network;
        this.types = types;
        this.stores = network.stores();
    }

    /** Why a wire of this kind does not fit an input that takes the other kind. */
    public static String mismatch(WireKind given) {
        return given == WireKind.MATERIAL
                ? "it takes a picture, but is given a material; take one map out of it with a \"maps\" node"
                : "it takes a material, but is given a picture; make a material of it with a \"material\" node";
    }

    /**
     * Whether an output is always a picture, on a node that can give a material at another, as a blend's mask is. It is
     * black while the node is bypassed and hands on a material.
     */
    public static boolean isPictureBesideMaterial(NodeType type, int output) {
        IntPredicate isPicture = index -> type instanceof GroupType group
                ? group.origin(index).equals(new Origin(WireKind.PICTURE, Optional.empty()))
                : type.gives(type.outputs().get(index)) == WireKind.PICTURE;
        return isPicture.test(output)
                && !IntStream.range(0, type.outputs().size()).allMatch(isPicture);
    }

    /** {@link WireKind#EITHER} if nothing decides it yet, as at a reroute with no wire. */
    public WireKind carriedBy(OutputPort output) {
        return origin(output).kind();
    }

    /** An input that takes both kinds takes only the one that its fellow inputs have, or that a group reads it as. */
    public WireKind takenBy(InputPort target) {
        Node node = network.find(target.node()).orElse(null);
        NodeType type = node == null ? null : types.of(node).orElse(null);
        if (node == null || type == null) {
            return WireKind.EITHER;
        }
        WireKind declared = type.findInput(target.port()).map(type::takes).orElse(WireKind.EITHER);
        return declared != WireKind.EITHER || type instanceof GroupType
                ? declared
                : type.inputs().stream()
                        .filter(input -> !input.name().equals(target.port()) && type.takes(input) == WireKind.EITHER)
                        .flatMap(input -> node.input(input.name()).stream())
                        .map(this::carriedBy)
                        .findFirst()
                        .orElse(WireKind.EITHER);
    }

    /** Why this wire would be a mistake, if it would. */
    public Optional<String> refusal(OutputPort source, InputPort target) {
        WireKind given = carriedBy(source);
        return given.fits(takenBy(target)) ? Optional.empty() : Optional.of(mismatch(given));
    }

    /** The kind that the nodes wired straight to this one take. */
    WireKind readAs(String id) {
        return network.nodes().values().stream()
                .flatMap(node -> node.inputs().entrySet().stream()
                        .filter(wire -> wire.getValue().node().equals(id))
                        .flatMap(wire -> types.of(node).stream()
                                .flatMap(type -> type.findInput(wire.getKey()).map(type::takes).stream())))
                .filter(kind -> kind != WireKind.EITHER)
                .findFirst()
                .orElse(WireKind.EITHER);
    }

    /** Follows a wire upstream to the first output whose kind is fixed. */
    Origin origin(OutputPort start) {
        Set<OutputPort> seen = new HashSet<>();
        Optional<String> input = Optional.empty();
        Optional<OutputPort> wire = Optional.of(start);
        WireKind kind = WireKind.EITHER;
        while (wire.isPresent() && seen.add(wire.get())) {
            Node node = network.find(wire.get().node()).orElse(null);
            NodeType type = node == null ? null : types.of(node).orElse(null);
            int index = type == null ? -1 : wire.get().indexIn(type);
            if (node == null || type == null || index < 0) {
                break;
            }
            if (node.is(InputNode.TYPE) && input.isEmpty()) {
                input = Optional.of(Names.fold(node.id()));
            }
            if (node.bypass() && isPictureBesideMaterial(type, index)) {
                return new Origin(WireKind.PICTURE, input);
            }
            if (node.bypass()) {
                kind = WireKind.EITHER;
                wire = node.firstInput(type);
            } else if (type instanceof GroupType group) {
                kind = group.origin(index).kind();
                wire = group.origin(index).input().flatMap(node::input);
            } else {
                kind = type.gives(type.outputs().get(index));
                wire = kind == WireKind.EITHER ? upstream(node, type) : Optional.empty();
            }
        }
        return new Origin(kind, input);
    }

    private Optional<OutputPort> upstream(Node node, NodeType type) {
        if (node.is(LoadNode.TYPE)) {
            return stores.getOrDefault(Names.fold(node.storeName()), List.of()).stream()
                    .findFirst()
                    .map(store -> OutputPort.of(store.id()));
        }
        return type.inputs().stream()
                .filter(input -> type.takes(input) == WireKind.EITHER)
                .map(Input::name)
                .flatMap(name -> node.input(name).stream())
                .findFirst();
    }
}
