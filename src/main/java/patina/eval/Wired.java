package patina.eval;

import java.util.List;
import org.jspecify.annotations.Nullable;
import patina.graph.Link;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Values;

/**
 * A node of a flattened graph: checked, with its wires leading to paths, but not yet in order.
 *
 * @param operator absent for a node that only hands pictures on
 * @param wires for an operator, one for each of {@code inputs}; otherwise one for each output
 */
record Wired(
        String path,
        List<String> outputs,
        @Nullable Operator operator,
        Values values,
        List<Input> inputs,
        List<Link> wires,
        @Nullable Problem problem) {
    static Wired relay(String path, List<String> outputs, List<Link> wires) {
        return new Wired(path, outputs, null, Values.DEFAULTS, List.of(), wires, null);
    }

    static Wired broken(List<String> outputs, Problem problem) {
        return new Wired(problem.node(), outputs, null, Values.DEFAULTS, List.of(), List.of(), problem);
    }
}
