package patina.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.Rect;
import patina.nodes.graph.OutputNode;

/** The unit that {@link ColumnLayout} places: one node, or a whole stack. */
final class LayoutBlock {
    final List<String> ids;

    /** Where the nodes lay before the layout. */
    final Rect oldBounds;

    final boolean isOutput;
    final List<Connection> sources = new ArrayList<>();
    final List<Connection> consumers = new ArrayList<>();

    /** The column of its left end. */
    int column;

    float y;

    /**
     * A wire to another block.
     *
     * @param levelOffset how far below the other's top this block's top lies when the wire is level
     */
    record Connection(LayoutBlock other, float levelOffset) {}

    private LayoutBlock(List<String> ids, Rect oldBounds, boolean isOutput) {
        this.ids = ids;
        this.oldBounds = oldBounds;
        this.isOutput = isOutput;
    }

    /** The blocks of some nodes, each after its sources. Wires that close a cycle or lead elsewhere are left out. */
    static List<LayoutBlock> of(Graph graph, Map<String, NodeShape> shapes, Dependencies dependencies) {
        Stacks stacks = new Stacks(graph, shapes);
        Map<String, LayoutBlock> byNode = new HashMap<>();
        List<LayoutBlock> blocks = new ArrayList<>();
        for (String id : shapes.keySet()) {
            if (stacks.before(id).isEmpty()) {
                List<String> ids = stacks.from(id);
                Rect was = NodeShape.around(ids, shapes).orElseThrow();
                LayoutBlock block = new LayoutBlock(ids, was, graph.node(id).is(OutputNode.TYPE));
                ids.forEach(member -> byNode.put(member, block));
                blocks.add(block);
            }
        }
        List<LayoutBlock> order = Dependencies.sourcesFirst(
                blocks,
                block -> block.ids.stream()
                        .flatMap(id -> dependencies.sources(id).stream())
                        .map(byNode::get)
                        .filter(Objects::nonNull)
                        .toList());
        Map<String, LayoutBlock> earlier = new HashMap<>();
        for (LayoutBlock block : order) {
            block.ids.forEach(id -> block.connect(graph.node(id), shapes, earlier, dependencies));
            block.ids.forEach(id -> earlier.put(id, block));
        }
        return order;
    }

    /** Its height with the gap below it. */
    float pitch() {
        return oldBounds.height() + NodeShape.GAP_Y;
    }

    /** The first column to its right. */
    int end() {
        return column + span();
    }

    /** How many columns it takes up. */
    int span() {
        return (int) Math.ceil((oldBounds.width() + NodeShape.GAP_X) / ColumnLayout.COLUMN);
    }

    private void connect(
            Node node, Map<String, NodeShape> shapes, Map<String, LayoutBlock> earlier, Dependencies dependencies) {
        NodeShape shape = Objects.requireNonNull(shapes.get(node.id()));
        node.inputs().forEach((port, output) -> {
            LayoutBlock source = earlier.get(output.node());
            NodeShape from = shapes.get(output.node());
            if (source != null && from != null) {
                float leaves = from.output(output).y() - source.oldBounds.y();
                float arrives = shape.input(port).y() - oldBounds.y();
                connect(source, leaves - arrives);
            }
        });
        dependencies.storeOf(node).map(earlier::get).ifPresent(store -> connect(store, 0));
    }

    private void connect(LayoutBlock source, float levelOffset) {
        sources.add(new Connection(source, levelOffset));
        source.consumers.add(new Connection(this, -levelOffset));
    }
}
