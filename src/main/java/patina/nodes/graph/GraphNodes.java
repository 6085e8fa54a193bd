package patina.nodes.graph;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class GraphNodes {
    public static final List<BuiltInNode> ALL = List.of(
            ImageNode.TYPE,
            PhotoNode.TYPE,
            OutputNode.TYPE,
            InputNode.TYPE,
            StoreNode.TYPE,
            LoadNode.TYPE,
            RerouteNode.TYPE);

    private GraphNodes() {}
}
