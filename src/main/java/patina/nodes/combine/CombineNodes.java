package patina.nodes.combine;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class CombineNodes {
    public static final List<BuiltInNode> ALL = List.of(
            new BlendNode(),
            new HeightBlendNode(),
            new MathNode(),
            new FormulaNode(),
            new WeightedSumNode(),
            new PasteNode(),
            new SwitchNode());

    private CombineNodes() {}
}
