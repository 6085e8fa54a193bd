package patina.ops.lens;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class LensOperators {
    public static final List<Operator> ALL =
            List.of(new BokehBlurNode(), new LensBlurNode(), new ProfileBlurNode(), new ConvolveNode());

    private LensOperators() {}
}
