package patina.ops.graph;

import patina.op.Input;
import patina.op.Param;
import patina.op.Relay;

/** The sending end of a wireless link. */
public final class Store extends Relay {
    public static final Store TYPE = new Store();

    public final Input image = input("image", "The texture to name.");
    public final Param<String> name = text("name", "", "What load nodes ask for.");

    private Store() {
        super("store", "Names a texture, so that load nodes can use it with no wire.", "Aperture", "Portal");
    }
}
