package patina.eval;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.Values;

/**
 * A node of a flattened graph: checked, with its wires leading to paths, but not yet in order.
 *
 * @param type absent for a node that only hands pictures on
 * @param params an operator's parameters as they stand in the file, from which {@code values} were read
 * @param wires for an operator, one for each of {@code inputs}; otherwise one for each output
 */
record FlattenedNode(
        String path,
        List<String> outputs,
        @Nullable BuiltInNode type,
        Map<String, Json> params,
        Values values,
        List<Input> inputs,
        List<OutputPort> wires,
        @Nullable Problem problem) {
    static FlattenedNode relay(String path, List<String> outputs, List<OutputPort> wires) {
        return new FlattenedNode(path, outputs, null, Map.of(), Values.DEFAULTS, List.of(), wires, null);
    }

    static FlattenedNode broken(List<String> outputs, Problem problem) {
        return new FlattenedNode(
                problem.node(), outputs, null, Map.of(), Values.DEFAULTS, List.of(), List.of(), problem);
    }
}
