package patina.graph;

import java.util.List;
import patina.texture.Point;

/** What happens to a node or a stack that is let go where it is. */
public sealed interface Landing {
    Graph apply(Graph graph);

    /** It snaps to a node's output side. A node that was stacked there follows it. */
    record After(List<String> row, String node, List<Socket> displaced) implements Landing {
        @Override
        public Graph apply(Graph graph) {
            return Chains.after(graph, row, Link.to(node), displaced, true);
        }
    }

    /** It snaps to a node's input side. */
    record Before(List<String> row, Socket socket) implements Landing {
        @Override
        public Graph apply(Graph graph) {
            String tail = row.get(row.size() - 1);
            Point slot = Wiring.shape(graph, tail).slotFor(Wiring.shape(graph, socket.node()));
            Point place = graph.node(socket.node()).place();
            Graph moved = Placing.moved(graph, row, List.of(), place.x() - slot.x(), place.y() - slot.y());
            return Wiring.connect(moved, Link.to(tail), socket);
        }
    }

    /** It goes into the wire that ends at a socket. */
    record OnWire(List<String> row, Socket socket) implements Landing {
        @Override
        public Graph apply(Graph graph) {
            return Chains.into(graph, row, socket);
        }
    }
}
