package patina.graph;

import java.util.Optional;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.graph.Role;

/**
 * One output of a node.
 *
 * @param port empty for the node's first output
 */
public record OutputPort(String node, String port) {
    /** The first output of a node. */
    public static OutputPort of(String node) {
        return new OutputPort(node, "");
    }

    /** From {@code bricks} or {@code bricks.mortar}. */
    public static OutputPort parse(String text) {
        int dot = text.indexOf('.');
        return dot < 0
                ? of(text.strip())
                : new OutputPort(text.substring(0, dot).strip(), Names.fold(text.substring(dot + 1)));
    }

    public OutputPort withNode(String other) {
        return new OutputPort(other, port);
    }

    /** One map of the material at this port, as in {@code wall.material.color}. It can be rendered, but not wired. */
    public OutputPort map(Role role) {
        return new OutputPort(node, port + "." + Names.of(role));
    }

    /** The role of the {@link #map} that this names, if it names one. */
    public Optional<Role> role() {
        return port.indexOf('.') < 0
                ? Optional.empty()
                : Role.MAPS.stream()
                        .filter(role -> port.endsWith("." + Names.of(role)))
                        .findFirst();
    }

    /** The port whose {@link #map} this is, or else this one. */
    public OutputPort whole() {
        return role().isPresent() ? new OutputPort(node, port.substring(0, port.lastIndexOf('.'))) : this;
    }

    /** This port's place among the outputs of {@code type}, or -1. */
    public int indexIn(NodeType type) {
        return port.isEmpty() ? 0 : type.outputNames().indexOf(port);
    }

    @Override
    public String toString() {
        return port.isEmpty() ? node : node + "." + port;
    }
}
