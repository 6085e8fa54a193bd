package patina.nodes.transform;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class TransformNodes {
    public static final List<BuiltInNode> ALL = List.of(
            new TransformNode(),
            new MirrorNode(),
            new KaleidoscopeNode(),
            new PolarNode(),
            new TwirlNode(),
            new BulgeNode(),
            new PixelateNode(),
            new WarpNode(),
            new DirectionalWarpNode(),
            new DistortNode(),
            new MapElementsNode(),
            new RepeatNode(),
            new MakeTileableNode(),
            new WaveletNode());

    private TransformNodes() {}
}
