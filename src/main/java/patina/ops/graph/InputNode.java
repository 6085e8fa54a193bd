package patina.ops.graph;

import patina.op.Input;
import patina.op.Relay;

/** Where a texture enters a group. */
public final class InputNode extends Relay {
    public static final InputNode TYPE = new InputNode();

    public final Input fallback = optionalInput("fallback", "Used while the group's input is not connected.");

    private InputNode() {
        super("input", "Inside a group: one of the group's inputs, under this node's name.", "Group input");
    }
}
