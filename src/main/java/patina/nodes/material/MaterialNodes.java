package patina.nodes.material;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class MaterialNodes {
    public static final List<BuiltInNode> ALL = List.of(MaterialNode.TYPE, MaterialBlendNode.TYPE, MapsNode.TYPE);

    private MaterialNodes() {}
}
