package patina.graph;

import patina.op.Declaration;
import patina.op.Names;
import patina.op.Output;

/**
 * One output of a node.
 *
 * @param port empty for the node's first output
 */
public record Link(String node, String port) {
    public static Link to(String node) {
        return new Link(node, "");
    }

    /** From {@code bricks} or {@code bricks.mortar}. */
    public static Link parse(String text) {
        int dot = text.indexOf('.');
        return dot < 0
                ? to(text.strip())
                : new Link(text.substring(0, dot).strip(), Names.fold(text.substring(dot + 1)));
    }

    public Link withNode(String other) {
        return new Link(other, port);
    }

    /** This port's place among the outputs of {@code type}, or -1. */
    public int indexIn(Declaration type) {
        return port.isEmpty()
                ? 0
                : type.outputs().stream().map(Output::name).toList().indexOf(port);
    }

    @Override
    public String toString() {
        return port.isEmpty() ? node : node + "." + port;
    }
}
