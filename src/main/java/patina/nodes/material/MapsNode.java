package patina.nodes.material;

import patina.node.ExpandedNode;
import patina.node.Input;
import patina.node.Names;
import patina.node.WireKind;
import patina.nodes.graph.Role;

/** Takes a material apart. Its outputs are in the order of {@link Role#MAPS}. */
public final class MapsNode extends ExpandedNode {
    public static final MapsNode TYPE = new MapsNode();

    public final Input material = input("material", "The material to take apart.");

    private MapsNode() {
        super("maps", "Gives each map of a material as a picture. A map that the material lacks is neutral.");
        alsoCalled("Split Material", "Unbundle");
        Role.MAPS.forEach(role -> output(Names.of(role), role.help()));
    }

    @Override
    public WireKind takes(Input input) {
        return WireKind.MATERIAL;
    }
}
