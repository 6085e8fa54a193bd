package patina.ops.blur;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class BlurOperators {
    public static final List<Operator> ALL = List.of(
            new GaussianBlurNode(),
            new BoxBlurNode(),
            new DirectionalBlurNode(),
            new ZoomBlurNode(),
            new SlopeBlurNode(),
            new VariableBlurNode(),
            new SeparableBlurNode(),
            new KernelFilterNode(),
            new SharpenNode(),
            new HighPassNode());

    private BlurOperators() {}
}
