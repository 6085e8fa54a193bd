package patina.nodes.lens;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's operators, in the order the library lists them. */
public final class LensNodes {
    public static final List<BuiltInNode> ALL =
            List.of(new BokehBlurNode(), new LensBlurNode(), new ProfileBlurNode(), new ConvolveNode());

    private LensNodes() {}
}
