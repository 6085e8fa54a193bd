package patina.ops.graph;

import java.util.List;
import patina.op.Operator;

/** This family's operators, in the order the library lists them. */
public final class GraphOperators {
    public static final List<Operator> ALL =
            List.of(ImageNode.TYPE, OutputNode.TYPE, InputNode.TYPE, Store.TYPE, Load.TYPE, Reroute.TYPE);

    private GraphOperators() {}
}
