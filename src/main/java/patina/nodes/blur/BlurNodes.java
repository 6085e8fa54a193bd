package patina.nodes.blur;

import java.util.List;
import patina.node.BuiltInNode;

/** This family's node types, in the order that the library lists them. */
public final class BlurNodes {
    public static final List<BuiltInNode> ALL = List.of(
            new GaussianBlurNode(),
            new BoxBlurNode(),
            new DirectionalBlurNode(),
            new ZoomBlurNode(),
            new SlopeBlurNode(),
            new VariableBlurNode(),
            new SurfaceBlurNode(),
            new SeparableBlurNode(),
            new KernelFilterNode(),
            new SharpenNode(),
            new HighPassNode());

    private BlurNodes() {}
}
