package patina.nodes.color;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class ColorNodes {
    public static final List<BuiltInNode> ALL = List.of(
            new LevelsNode(),
            new CurveNode(),
            new GradientMapNode(),
            new HscbNode(),
            new ColorBalanceNode(),
            new TintNode(),
            new ColorMatrixNode(),
            new ColorRemapNode(),
            new MatchColorNode(),
            new EvenLightNode(),
            new InvertNode(),
            new ThresholdNode(),
            new PosterizeNode(),
            new SelectColorNode(),
            new GreyscaleNode(),
            new SplitNode(),
            new CombineNode(),
            new AlphaNode());

    private ColorNodes() {}
}
