package patina.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import patina.graph.Chains;
import patina.graph.Diagram;
import patina.graph.Graph;
import patina.graph.Landings;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.NodeShape;
import patina.graph.Placing;
import patina.graph.Rect;
import patina.graph.Socket;
import patina.graph.Stacks;
import patina.graph.Types;
import patina.graph.Wiring;
import patina.ops.graph.OutputNode;
import patina.ops.graph.Store;
import patina.texture.Point;

/** Where a new node goes, and what it is wired to. Each {@code at} is where the pointer was. */
public sealed interface Anchor {
    /** Wires and places the node {@code id}, which has just been added. */
    Graph attach(Graph graph, String id);

    /** Whether a node with no input makes sense here. */
    default boolean takesGenerators() {
        return true;
    }

    /** By itself, in a free place. */
    record Free(Point at) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            return Placing.clearOfOthers(centred(graph, id, at), List.of(id));
        }
    }

    /** As if it had been dragged there: it stacks, or goes into a wire. */
    record Dropped(Point at) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = centred(graph, id, at);
            return Landings.find(new Diagram(placed, Set.of(id)))
                    .map(landing -> landing.apply(placed))
                    .orElse(placed);
        }
    }

    /** At the end of a wire pulled from an output. */
    record From(Link source, Point at) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = withPortAt(graph, id, shape -> shape.input(0), at);
            return Wiring.splice(Placing.clearOfOthers(placed, List.of(id)), source, id, id, List.of());
        }

        @Override
        public boolean takesGenerators() {
            return false;
        }
    }

    /** At the end of a wire pulled from an input. */
    record Into(Socket socket, Point at) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = withPortAt(graph, id, shape -> shape.output(0), at);
            return Wiring.connect(Placing.clearOfOthers(placed, List.of(id)), Link.to(id), socket);
        }
    }

    /** In the wire that ends at a socket. */
    record OnWire(Socket socket, Point at) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            return Chains.into(centred(graph, id, at), List.of(id), socket);
        }

        @Override
        public boolean takesGenerators() {
            return false;
        }
    }

    /**
     * After the selected node, feeding what that fed. Several selected nodes go into its inputs in turn. An output or
     * a store branches off instead, and a node added to a selected output goes in before it.
     *
     * @param at for a node that cannot be wired, and for any if {@code pointed}
     */
    record After(List<String> selection, Point at, boolean pointed) implements Anchor {
        @Override
        public Graph attach(Graph graph, String id) {
            List<String> ports = shape(graph, id).inputs();
            if (selection.isEmpty() || ports.isEmpty()) {
                return new Free(at).attach(graph, id);
            }
            if (selection.size() > 1 && ports.size() > 1) {
                return joining(graph, id, ports);
            }
            Node selected = graph.node(selection.get(selection.size() - 1));
            Optional<Link> feed = selected.input(OutputNode.TYPE.image.name())
                    .filter(link -> selected.is(OutputNode.TYPE)
                            && graph.find(link.node()).isPresent());
            if (selected.is(OutputNode.TYPE) && feed.isEmpty()) {
                return new Free(at).attach(graph, id);
            }
            Link source = feed.orElse(Link.to(selected.id()));
            List<Socket> sockets = feed.isPresent()
                    ? List.of(new Socket(selected.id(), OutputNode.TYPE.image.name()))
                    : Wiring.fedBy(graph, source);
            boolean branch =
                    graph.node(id).is(OutputNode.TYPE) || graph.node(id).is(Store.TYPE);
            List<Socket> fed = branch ? List.of() : sockets;
            return pointed
                    ? Wiring.splice(new Free(at).attach(graph, id), source, id, id, fed)
                    : Chains.after(graph, List.of(id), source, fed, joinsStack(graph, source.node(), fed));
        }

        private Graph joining(Graph graph, String id, List<String> ports) {
            Graph result = graph;
            for (int i = 1; i < Math.min(ports.size(), selection.size()); i++) {
                result = Wiring.connect(result, Link.to(selection.get(i)), new Socket(id, ports.get(i)));
            }
            result = Wiring.splice(result, Link.to(selection.get(0)), id, id, List.of());
            Rect all = new Diagram(graph).boundsOf(selection, List.of()).orElseThrow();
            Point beside = new Point(all.right() + NodeShape.GAP_X, all.y());
            return pointed
                    ? new Free(at).attach(result, id)
                    : Placing.clearOfOthers(result.update(id, node -> node.movedTo(beside)), List.of(id));
        }

        private static boolean joinsStack(Graph graph, String source, List<Socket> fed) {
            Stacks stacks = Stacks.of(graph);
            return stacks.after(source)
                    .map(next -> fed.stream().anyMatch(socket -> socket.node().equals(next)))
                    .orElse(stacks.before(source).isPresent());
        }
    }

    /** Moves a node so that its middle is at a point, to the nearest step. */
    static Graph centred(Graph graph, String id, Point at) {
        return withPortAt(graph, id, shape -> shape.bounds().centre(), at);
    }

    private static Graph withPortAt(Graph graph, String id, Function<NodeShape, Point> port, Point at) {
        Point now = port.apply(shape(graph, id));
        return graph.update(id, node -> {
            Point place = node.place().plus(at.x() - now.x(), at.y() - now.y());
            return node.movedTo(new Point(Placing.stepped(place.x()), Placing.stepped(place.y())));
        });
    }

    private static NodeShape shape(Graph graph, String id) {
        return NodeShape.of(graph.node(id), Types.of(graph));
    }
}
