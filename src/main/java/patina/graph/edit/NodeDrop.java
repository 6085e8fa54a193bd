package patina.graph.edit;

import java.util.List;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.OutputPort;
import patina.texture.Point;

/** What happens to a node or a stack that is let go where it is. */
public sealed interface NodeDrop {
    Graph apply(Graph graph);

    /** It snaps to a node's output side. A node that was stacked there follows it. */
    record After(List<String> row, String node, List<InputPort> displaced) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            return ChainEdits.after(graph, row, OutputPort.of(node), displaced, true);
        }
    }

    /** It snaps to a node's input side. */
    record Before(List<String> row, InputPort input) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            String tail = row.get(row.size() - 1);
            Point slot = WireEdits.shape(graph, tail).slotFor(WireEdits.shape(graph, input.node()));
            Point place = graph.node(input.node()).place();
            Graph moved = MoveEdits.moved(graph, row, List.of(), place.x() - slot.x(), place.y() - slot.y());
            return WireEdits.connect(moved, OutputPort.of(tail), input);
        }
    }

    /** It goes into the wire that ends at a socket. */
    record OnWire(List<String> row, InputPort input) implements NodeDrop {
        @Override
        public Graph apply(Graph graph) {
            return ChainEdits.into(graph, row, input);
        }
    }
}
