package patina.graph.edit;

import java.util.List;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.layout.NodeShape;
import patina.texture.Point;

/** The edit that dropping a dragged node or stack makes. {@link DropTargets} finds it. */
public sealed interface NodeDrop {
    Graph apply(Graph graph);

    /** It snaps to a node's output side. A node that was stacked there follows it. */
    record After(List<String> stack, String node, List<InputPort> displaced) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            return ChainEdits.after(graph, stack, OutputPort.of(node), displaced, true);
        }
    }

    /** It snaps to a node's input side. */
    record Before(List<String> stack, InputPort input) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            String tail = stack.get(stack.size() - 1);
            Point slot = NodeShape.of(graph, tail).slotFor(NodeShape.of(graph, input.node()));
            Point place = graph.node(input.node()).place();
            Graph moved = MoveEdits.moved(graph, stack, List.of(), place.x() - slot.x(), place.y() - slot.y());
            return WireEdits.connect(moved, OutputPort.of(tail), input);
        }
    }

    /** It goes into the wire that ends at an input. */
    record OnWire(List<String> stack, InputPort input) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            return ChainEdits.into(graph, stack, input);
        }
    }
}
