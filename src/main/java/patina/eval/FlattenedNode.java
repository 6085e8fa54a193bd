package patina.eval;

import java.util.List;
import java.util.Map;
import patina.graph.GroupType;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.NodeType;

/**
 * What the {@link Flattener} makes of a node, for the {@link Plan}. A node that stands for several computations, such
 * as a group, becomes a {@link Relay} at its own path, and further flattened nodes at paths inside it.
 */
sealed interface FlattenedNode {
    /** The names of its outputs, in order. */
    List<String> outputs();

    /** The outputs that it reads. Their nodes are paths. */
    List<OutputPort> wires();

    /**
     * Becomes a {@link Step}, or several if it takes or gives a material.
     *
     * @param params the JSON that the values were resolved from
     * @param args has no textures
     * @param inputs the connected inputs, one for each wire
     */
    record Computed(
            List<String> outputs,
            List<OutputPort> wires,
            List<Input> inputs,
            BuiltInNode type,
            Map<String, Json> params,
            Args args)
            implements FlattenedNode {}

    /** Hands on one wire for each output. Whoever reads an output needs only what lies behind that wire. */
    record Relay(List<String> outputs, List<OutputPort> wires) implements FlattenedNode {}

    /** Hands on its one wire at every output, but a material only where the type can give one. */
    record Bypassed(List<String> outputs, List<OutputPort> wires, NodeType type) implements FlattenedNode {}

    /** Makes a group's material of some of its output nodes, with one wire from each. */
    record Gathered(List<OutputPort> wires, List<Node> outputNodes) implements FlattenedNode {
        @Override
        public List<String> outputs() {
            return List.of(GroupType.MATERIAL_PORT);
        }
    }

    /** Has no picture at any output. */
    record Broken(List<String> outputs, Problem problem) implements FlattenedNode {
        @Override
        public List<OutputPort> wires() {
            return List.of();
        }
    }
}
