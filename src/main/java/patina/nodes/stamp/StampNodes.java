package patina.nodes.stamp;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's operators, in the order the library lists them. */
public final class StampNodes {
    public static final List<BuiltInNode> ALL = List.of(new TileSamplerNode(), new ScatterNode());

    private StampNodes() {}
}
