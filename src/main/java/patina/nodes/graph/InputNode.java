package patina.nodes.graph;

import patina.node.Input;
import patina.node.PassThroughNode;

/** Where a texture enters a group. */
public final class InputNode extends PassThroughNode {
    public static final InputNode TYPE = new InputNode();

    public final Input fallback = optionalInput("fallback", "Used while the group's input is not connected.");

    private InputNode() {
        super("input", "Inside a group: one of the group's inputs, under this node's name.");
        alsoCalled("Group input");
    }
}
