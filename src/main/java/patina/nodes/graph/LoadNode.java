package patina.nodes.graph;

import patina.node.Param;
import patina.node.PassThroughNode;

/** Fetches the picture that a {@link StoreNode} has named. */
public final class LoadNode extends PassThroughNode {
    public static final LoadNode TYPE = new LoadNode();

    public final Param<String> name = text("name", "", "The name of a store node.");

    private LoadNode() {
        super("load", "The texture of the store node with the same name.");
        alsoCalled("Aperture", "Portal");
    }
}
