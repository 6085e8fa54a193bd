package patina.nodes.graph;

import patina.node.Input;
import patina.node.PassThroughNode;

/** A bend in a wire. */
public final class RerouteNode extends PassThroughNode {
    public static final RerouteNode TYPE = new RerouteNode();

    public final Input image = input("image", "The texture to hand on.");

    private RerouteNode() {
        super("reroute", "A dot that leads a wire another way.");
        alsoCalled("Nop", "Dot");
    }
}
