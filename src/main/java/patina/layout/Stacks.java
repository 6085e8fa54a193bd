package patina.layout;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;

/**
 * Rows of nodes that touch, each feeding the first input of the next. The file does not mark them: they follow from
 * places and wires.
 */
public final class Stacks {
    private final Map<String, String> before = new HashMap<>();
    private final Map<String, String> after = new HashMap<>();

    public Stacks(Graph graph, Map<String, NodeShape> shapes) {
        shapes.forEach((id, shape) -> {
            Node node = graph.node(id);
            OutputPort output = shape.inputs().isEmpty()
                    ? null
                    : node.inputs().get(shape.inputs().get(0));
            NodeShape source = output == null ? null : shapes.get(output.node());
            if (output != null
                    && source != null
                    && source.outputIndex(output) == 0
                    && source.slotFor(shape).equals(node.place())
                    && after.putIfAbsent(output.node(), id) == null) {
                before.put(id, output.node());
            }
        });
    }

    public static Stacks of(Graph graph) {
        return new Stacks(graph, NodeShape.allOf(graph));
    }

    /** The node that this one is stacked on. */
    public Optional<String> before(String id) {
        return Optional.ofNullable(before.get(id));
    }

    public Optional<String> after(String id) {
        return Optional.ofNullable(after.get(id));
    }

    /** This node and those stacked after it, from left to right. */
    public List<String> from(String id) {
        return Stream.iterate(id, Objects::nonNull, after::get).toList();
    }

    /** These nodes and all that share a stack with one of them. */
    public Set<String> whole(Collection<String> ids) {
        Set<String> all = new LinkedHashSet<>();
        for (String id : ids) {
            if (!all.contains(id)) {
                String first = id;
                while (before.containsKey(first)) {
                    first = before.get(first);
                }
                all.addAll(from(first));
            }
        }
        return all;
    }
}
