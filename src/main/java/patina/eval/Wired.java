package patina.eval;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patina.graph.Link;
import patina.json.Json;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Values;

/**
 * A node of a flattened graph: checked, with its wires leading to paths, but not yet in order.
 *
 * @param operator absent for a node that only hands pictures on
 * @param params an operator's parameters as they stand in the file, from which {@code values} were read
 * @param wires for an operator, one for each of {@code inputs}; otherwise one for each output
 */
record Wired(
        String path,
        List<String> outputs,
        @Nullable Operator operator,
        Map<String, Json> params,
        Values values,
        List<Input> inputs,
        List<Link> wires,
        @Nullable Problem problem) {
    static Wired relay(String path, List<String> outputs, List<Link> wires) {
        return new Wired(path, outputs, null, Map.of(), Values.DEFAULTS, List.of(), wires, null);
    }

    static Wired broken(List<String> outputs, Problem problem) {
        return new Wired(problem.node(), outputs, null, Map.of(), Values.DEFAULTS, List.of(), List.of(), problem);
    }
}
