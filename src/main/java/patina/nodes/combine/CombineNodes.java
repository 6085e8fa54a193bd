package patina.nodes.combine;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's operators, in the order the library lists them. */
public final class CombineNodes {
    public static final List<BuiltInNode> ALL = List.of(
            new BlendNode(),
            new HeightBlendNode(),
            new MathNode(),
            new WeightedSumNode(),
            new PasteNode(),
            new SwitchNode());

    private CombineNodes() {}
}
