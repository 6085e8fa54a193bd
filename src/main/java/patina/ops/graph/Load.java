package patina.ops.graph;

import patina.op.Param;
import patina.op.Relay;

/** The receiving end of a wireless link. */
public final class Load extends Relay {
    public static final Load TYPE = new Load();

    public final Param<String> name = text("name", "", "The name of a store node.");

    private Load() {
        super("load", "The texture of the store node with the same name.", "Aperture", "Portal");
    }
}
