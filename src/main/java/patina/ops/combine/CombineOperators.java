package patina.ops.combine;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class CombineOperators {
    public static final List<Operator> ALL =
            List.of(new Blend(), new HeightBlend(), new MathNode(), new WeightedSum(), new Paste(), new Switch());

    private CombineOperators() {}
}
