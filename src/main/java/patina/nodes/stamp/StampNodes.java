package patina.nodes.stamp;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class StampNodes {
    public static final List<BuiltInNode> ALL = List.of(new TileSamplerNode(), new ScatterNode());

    private StampNodes() {}
}
