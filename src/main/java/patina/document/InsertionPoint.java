package patina.document;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import patina.graph.Graph;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.Rect;
import patina.graph.edit.ChainEdits;
import patina.graph.edit.DropTargets;
import patina.graph.edit.MoveEdits;
import patina.graph.edit.WireEdits;
import patina.layout.Diagram;
import patina.layout.NodeShape;
import patina.layout.Stacks;
import patina.node.WireKind;
import patina.nodes.graph.OutputNode;
import patina.nodes.graph.StoreNode;
import patina.texture.Point;

/** Where a new node goes, and what it is wired to. Each {@code at} is where the pointer was. */
public sealed interface InsertionPoint {
    /** Wires and places the node {@code id}, which has just been added. */
    Graph attach(Graph graph, String id);

    /** Whether a node with no input makes sense here. */
    default boolean takesGenerators() {
        return true;
    }

    /** By itself, in a free place. */
    record Free(Point at) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            return MoveEdits.clearOfOthers(centred(graph, id, at), List.of(id));
        }
    }

    /** As if it had been dragged there: it stacks, or goes into a wire. */
    record Dropped(Point at) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = centred(graph, id, at);
            return DropTargets.find(new Diagram(placed, Set.of(id)))
                    .map(drop -> drop.apply(placed))
                    .orElse(placed);
        }
    }

    /** At the end of a wire pulled from an output. */
    record From(OutputPort source, Point at) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = withPortAt(graph, id, shape -> shape.input(0), at);
            return WireEdits.splice(MoveEdits.clearOfOthers(placed, List.of(id)), source, id, id, List.of());
        }

        @Override
        public boolean takesGenerators() {
            return false;
        }
    }

    /** At the end of a wire pulled from an input. */
    record Into(InputPort input, Point at) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            Graph placed = withPortAt(graph, id, shape -> shape.output(0), at);
            MaterialWiring wiring = new MaterialWiring(placed);
            OutputPort source = wiring.materialOf(id)
                    .filter(material -> wiring.takenBy(input) != WireKind.PICTURE)
                    .orElse(OutputPort.of(id));
            return WireEdits.connect(MoveEdits.clearOfOthers(placed, List.of(id)), source, input);
        }
    }

    /** In the wire that ends at an input port. */
    record OnWire(InputPort input, Point at) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            return ChainEdits.into(centred(graph, id, at), List.of(id), input);
        }

        @Override
        public boolean takesGenerators() {
            return false;
        }
    }

    /**
     * After the selected node, feeding what that fed. Several selected nodes go into its inputs in turn. An output or
     * a store branches off instead, as does a node that turns a picture into a material or the reverse. A node added to
     * a selected output goes in before it.
     *
     * @param at for a node that cannot be wired, and for any if {@code pointed}
     */
    record After(List<String> selection, Point at, boolean pointed) implements InsertionPoint {
        @Override
        public Graph attach(Graph graph, String id) {
            List<String> ports = NodeShape.of(graph, id).inputs();
            if (selection.isEmpty() || ports.isEmpty()) {
                return new Free(at).attach(graph, id);
            }
            if (selection.size() > 1 && ports.size() > 1) {
                return joining(graph, id, ports);
            }
            Node selected = graph.node(selection.get(selection.size() - 1));
            Optional<OutputPort> feed = selected.input(OutputNode.TYPE.image.name())
                    .filter(output -> selected.is(OutputNode.TYPE)
                            && graph.find(output.node()).isPresent());
            if (selected.is(OutputNode.TYPE) && feed.isEmpty()) {
                return new Free(at).attach(graph, id);
            }
            OutputPort source = feed.orElseGet(() -> outputFor(graph, selected.id(), new InputPort(id, ports.get(0))));
            List<InputPort> consumers = feed.isPresent()
                    ? List.of(new InputPort(selected.id(), OutputNode.TYPE.image.name()))
                    : WireEdits.fedBy(graph, source);
            boolean branch = graph.node(id).is(OutputNode.TYPE)
                    || graph.node(id).is(StoreNode.TYPE)
                    || changesKind(graph, source, new InputPort(id, ports.get(0)));
            List<InputPort> fed = branch ? List.of() : consumers;
            return pointed
                    ? WireEdits.splice(new Free(at).attach(graph, id), source, id, id, fed)
                    : ChainEdits.after(graph, List.of(id), source, fed, joinsStack(graph, source.node(), fed));
        }

        private Graph joining(Graph graph, String id, List<String> ports) {
            Graph result = graph;
            for (int i = 1; i < Math.min(ports.size(), selection.size()); i++) {
                InputPort input = new InputPort(id, ports.get(i));
                result = WireEdits.connect(result, outputFor(graph, selection.get(i), input), input);
            }
            result = WireEdits.splice(
                    result, outputFor(graph, selection.get(0), new InputPort(id, ports.get(0))), id, id, List.of());
            Rect all = new Diagram(graph).boundsOf(selection, List.of()).orElseThrow();
            Point beside = new Point(all.right() + NodeShape.GAP_X, all.y());
            return pointed
                    ? new Free(at).attach(result, id)
                    : MoveEdits.clearOfOthers(result.update(id, node -> node.movedTo(beside)), List.of(id));
        }

        /** A node's first output, or its material if that fits and the first output is not in use. */
        private static OutputPort outputFor(Graph graph, String id, InputPort input) {
            MaterialWiring wiring = new MaterialWiring(graph);
            return wiring.materialOf(id)
                    .filter(material -> wiring.takenBy(input) != WireKind.PICTURE
                            && WireEdits.fedBy(graph, OutputPort.of(id)).isEmpty())
                    .orElse(OutputPort.of(id));
        }

        /** Whether the node would give a picture for a material, or a material for a picture. */
        private static boolean changesKind(Graph graph, OutputPort source, InputPort entry) {
            MaterialWiring wiring = new MaterialWiring(WireEdits.connect(graph, source, entry));
            return wiring.carriesMaterial(source) != wiring.carriesMaterial(OutputPort.of(entry.node()));
        }

        private static boolean joinsStack(Graph graph, String source, List<InputPort> fed) {
            Stacks stacks = Stacks.of(graph);
            return stacks.after(source)
                    .map(next -> fed.stream().anyMatch(input -> input.node().equals(next)))
                    .orElse(stacks.before(source).isPresent());
        }
    }

    /** Moves a node so that its middle is at a point, to the nearest step. */
    static Graph centred(Graph graph, String id, Point at) {
        return withPortAt(graph, id, shape -> shape.bounds().centre(), at);
    }

    private static Graph withPortAt(Graph graph, String id, Function<NodeShape, Point> port, Point at) {
        Point now = port.apply(NodeShape.of(graph, id));
        return graph.update(id, node -> {
            Point place = node.place().plus(at.x() - now.x(), at.y() - now.y());
            return node.movedTo(new Point(MoveEdits.stepped(place.x()), MoveEdits.stepped(place.y())));
        });
    }
}
