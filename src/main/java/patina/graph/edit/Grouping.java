package patina.graph.edit;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import patina.graph.Dependencies;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.OutputNode;
import patina.texture.Point;

/** Builds a group from some nodes, and the node that stands for them. */
final class Grouping {
    /** How far a group's input and output nodes lie from the nodes they serve, on the canvas. */
    private static final int GAP = 200;

    private final Graph graph;
    private final Set<String> ids;
    private final String name;
    private final Map<String, Node> inner = new TreeMap<>();
    private final Map<OutputPort, String> inputs = new LinkedHashMap<>();
    private final Map<OutputPort, String> outputs = new LinkedHashMap<>();

    Grouping(Graph graph, Set<String> ids, String name) {
        this.graph = graph;
        this.ids = ids;
        this.name = name;
        ids.forEach(id -> inner.put(id, graph.node(id)));
    }

    /** Whether some other node both reads from these and feeds them, so that one node in their place would loop. */
    static boolean surroundsAnother(Network network, Set<String> ids) {
        Dependencies dependencies = new Dependencies(network);
        Set<String> upstream = dependencies.upstream(ids.stream()
                .filter(network.nodes()::containsKey)
                .flatMap(id -> dependencies.sources(id).stream())
                .filter(id -> !ids.contains(id))
                .toList());
        return !Collections.disjoint(upstream, ids);
    }

    Graph graph() {
        DoubleSummaryStatistics xs = inner.values().stream()
                .collect(Collectors.summarizingDouble(n -> n.place().x()));
        DoubleSummaryStatistics ys = inner.values().stream()
                .collect(Collectors.summarizingDouble(n -> n.place().y()));
        Point left = new Point((float) xs.getMin() - GAP, (float) ys.getMin());
        Point right = new Point((float) xs.getMax() + GAP, (float) ys.getMin());
        for (String id : ids) {
            inner.put(
                    id,
                    graph.node(id)
                            .rewired(output -> Optional.of(
                                    ids.contains(output.node()) ? output : OutputPort.of(inputFor(output, left)))));
        }
        Network outer = graph.body()
                .mapNodes(node -> ids.contains(node.id())
                        ? node
                        : node.rewired(output -> Optional.of(
                                ids.contains(output.node())
                                        ? new OutputPort(name, outputFor(output, right))
                                        : output)));
        if (outputs.isEmpty()) {
            ends().forEach(id -> outputFor(OutputPort.of(id), right));
        }
        Node use = Node.of(name, GroupType.PREFIX + name)
                .movedTo(new Point((float) xs.getAverage(), (float) ys.getAverage()));
        for (Map.Entry<OutputPort, String> input : inputs.entrySet()) {
            use = use.withInput(input.getValue(), input.getKey());
        }
        // What the graph exposed of these nodes, the group exposes in turn.
        Network group =
                Network.EMPTY.with(inner.values()).withExposed(graph.body().exposedOf(ids));
        FoldedVariables folded = FoldedVariables.of(graph, ids, group, use);
        return graph.withGroup(name, folded.group())
                .withBody(outer.withExposed(outerExposed()).without(ids).with(List.of(folded.use())));
    }

    private String inputFor(OutputPort source, Point corner) {
        return port(inputs, source, "image", id -> Node.newest(id, InputNode.TYPE), corner);
    }

    private String outputFor(OutputPort source, Point corner) {
        return port(
                outputs,
                source,
                "result",
                id -> Node.newest(id, OutputNode.TYPE).withInput(OutputNode.TYPE.image.name(), source),
                corner);
    }

    private String port(
            Map<OutputPort, String> ports, OutputPort source, String stem, Function<String, Node> make, Point corner) {
        if (!ports.containsKey(source)) {
            String id = Ids.fresh(stem, inner::containsKey);
            inner.put(id, make.apply(id).movedTo(corner.plus(0, GAP * ports.size())));
            ports.put(source, id);
        }
        return Objects.requireNonNull(ports.get(source));
    }

    /** The selected nodes that no selected node reads. */
    private Set<String> ends() {
        Set<String> ends = new TreeSet<>(ids);
        ids.forEach(id -> graph.node(id).inputs().values().forEach(output -> ends.remove(output.node())));
        return ends;
    }

    private List<ExposedParam> outerExposed() {
        return graph.body().exposed().stream()
                .map(param -> param.withTargets(param.targets().stream()
                        .map(target ->
                                ids.contains(target.node()) ? new ExposedParam.Target(name, param.name()) : target)
                        .distinct()
                        .toList()))
                .toList();
    }
}
