package patina.graph;

import patina.node.Names;
import patina.node.NodeType;
import patina.node.Output;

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

    /** This port's place among the outputs of {@code type}, or -1. */
    public int indexIn(NodeType type) {
        return port.isEmpty()
                ? 0
                : type.outputs().stream().map(Output::name).toList().indexOf(port);
    }

    @Override
    public String toString() {
        return port.isEmpty() ? node : node + "." + port;
    }
}
