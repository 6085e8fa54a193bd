package patina.ops.stamp;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class StampOperators {
    public static final List<Operator> ALL = List.of(new TileSampler(), new Scatter());

    private StampOperators() {}
}
