package patina.graph.edit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.algorithm.surface.Heights;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.node.Names;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.Role;
import patina.nodes.material.MaterialNode;

/** Makes the {@code material} node that takes the place of a group's port {@code material} when it is unfolded. */
final class UngroupedMaterial {
    private UngroupedMaterial() {}

    /** A node for the group's body, wired to these output nodes, which all have roles. */
    static Node gathering(String id, List<Node> outputs, Network body) {
        MaterialNode type = MaterialNode.TYPE;
        Node material = Node.newest(id, type).movedTo(outputs.get(0).place());
        for (Role role : Role.MAPS) {
            Node output = outputs.stream()
                    .filter(node -> node.value(OutputNode.TYPE.role) == role)
                    .min(Comparator.comparing(node -> !node.id().equals(Names.of(role))))
                    .orElse(null);
            if (output != null) {
                material = material.withInput(type.inputFor(role).name(), OutputPort.of(output.id()));
            }
            if (output != null && role == Role.NORMAL) {
                material = material.with(type.convention, output.value(OutputNode.TYPE.convention));
                Optional<Json> depth = depthImpliedBy(output, body);
                material = depth.isPresent() ? material.withParam(type.depth.name(), depth.get()) : material;
            }
        }
        return material;
    }

    /** The depth that the nearest {@code normal} node upstream assumes, unless that is the default. */
    private static Optional<Json> depthImpliedBy(Node output, Network body) {
        Set<String> seen = new HashSet<>();
        Optional<Node> node = Optional.of(output);
        while (node.isPresent()
                && !node.get().type().equals("normal")
                && seen.add(node.get().id())) {
            node = node.get().inputs().values().stream().findFirst().flatMap(wire -> body.find(wire.node()));
        }
        return node.filter(found -> found.type().equals("normal"))
                .map(normal -> normal.params().get("strength"))
                .flatMap(UngroupedMaterial::depthAt);
    }

    private static Optional<Json> depthAt(Json strength) {
        if (strength instanceof Json.Num number) {
            return Optional.of(Json.of(Math.min(1, Math.abs(number.value().floatValue()) * Heights.RELIEF)));
        }
        return strength instanceof Json.Text text && text.value().startsWith("=")
                ? Optional.of(Json.of("=abs(" + text.value().substring(1) + ") * " + Heights.RELIEF))
                : Optional.empty();
    }
}
