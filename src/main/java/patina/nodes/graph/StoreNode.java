package patina.nodes.graph;

import patina.node.Input;
import patina.node.Param;
import patina.node.PassThroughNode;

/** Gives a picture a name, so that a {@link LoadNode} can fetch it without a wire. */
public final class StoreNode extends PassThroughNode {
    public static final StoreNode TYPE = new StoreNode();

    public final Input image = input("image", "The texture to name.");
    public final Param<String> name = text("name", "", "What load nodes ask for.");

    private StoreNode() {
        super("store", "Names a texture, so that load nodes can use it with no wire.");
        alsoCalled("Aperture", "Portal");
    }
}
