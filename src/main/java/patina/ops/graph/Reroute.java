package patina.ops.graph;

import patina.op.Input;
import patina.op.Relay;

/** A bend in a wire. */
public final class Reroute extends Relay {
    public static final Reroute TYPE = new Reroute();

    public final Input image = input("image", "The texture to hand on.");

    private Reroute() {
        super("reroute", "A dot that leads a wire another way.", "Nop", "Dot");
    }
}
