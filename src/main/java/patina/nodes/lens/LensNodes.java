package patina.nodes.lens;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class LensNodes {
    public static final List<BuiltInNode> ALL =
            List.of(new BokehBlurNode(), new LensBlurNode(), new ProfileBlurNode(), new ConvolveNode());

    private LensNodes() {}
}
