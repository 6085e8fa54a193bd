package patina.eval;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.Output;
import patina.node.PassThroughNode;
import patina.node.Values;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.LoadNode;

/** Expands groups, joins loads to stores and reports what is wrong with each node on the way. */
final class Flattener {
    private final AvailableTypes types;
    private final NodeCheck check;
    private final Map<String, FlattenedNode> nodes = new LinkedHashMap<>();
    private final Map<String, FlattenedNode> earlier;
    private final List<Problem> problems;

    /**
     * One use of a network.
     *
     * @param feeds what is wired to the inputs of the group's node
     */
    private record Scope(
            String prefix, Network network, Map<String, List<Node>> stores, Map<String, OutputPort> feeds) {
        OutputPort locate(OutputPort output) {
            return output.withNode(prefix + output.node());
        }
    }

    private Flattener(AvailableTypes types, Map<String, FlattenedNode> earlier, List<Problem> problems) {
        this.earlier = earlier;
        this.types = types;
        this.check = new NodeCheck(types);
        this.problems = problems;
    }

    /**
     * Adds to {@code problems}. The groups must be free of {@link GroupUse#expansionError}s.
     *
     * @param earlier the result for another state of the graph, whose values need not be read again
     */
    static Map<String, FlattenedNode> flatten(
            Graph graph, AvailableTypes types, Map<String, FlattenedNode> earlier, List<Problem> problems) {
        Flattener flattener = new Flattener(types, earlier, problems);
        flattener.expand("", graph.body(), Map.of());
        return flattener.nodes;
    }

    private void expand(String path, Network network, Map<String, OutputPort> feeds) {
        NetworkCheck.of(network, types, check)
                .forEach(found -> problems.add(new Problem(path, found.message(), found.severity())));
        Scope scope = new Scope(path.isEmpty() ? "" : path + Plan.INSIDE, network, network.stores(), feeds);
        for (Node node : network.nodes().values()) {
            FlattenedNode wired = wire(node, scope);
            nodes.put(wired.path(), wired);
        }
    }

    private FlattenedNode wire(Node node, Scope scope) {
        String path = scope.prefix() + node.id();
        NodeType type = types.of(node).orElse(null);
        List<String> outputs = type == null
                ? List.of()
                : type.outputs().stream().map(Output::name).toList();
        Optional<Values> known = Optional.ofNullable(earlier.get(path))
                .filter(old -> type != null
                        && type.equals(old.type())
                        && old.values().version() == node.version()
                        && old.params().equals(node.params()))
                .map(FlattenedNode::values);
        NodeCheck.warnings(node).forEach(message -> problems.add(Problem.warning(path, message)));
        List<String> mistakes = check.mistakes(node, scope.network(), known.isPresent());
        if (type == null || !mistakes.isEmpty()) {
            return broken(path, outputs, mistakes, true);
        }
        if (node.is(InputNode.TYPE)) {
            Optional<OutputPort> feed = Optional.ofNullable(scope.feeds().get(Names.fold(node.id())));
            return relay(path, outputs, feed.or(() -> firstInput(node, type, scope)), "nothing is wired to this input");
        }
        if (node.bypass()
                || (type instanceof PassThroughNode relay
                        && !node.is(LoadNode.TYPE)
                        && relay.passesThrough(node.values(type)))) {
            String lack = type.inputs().isEmpty()
                    ? "it is bypassed, but has no input to hand on"
                    : open(type.inputs().get(0));
            return relay(path, outputs, firstInput(node, type, scope), lack);
        }
        if (node.is(LoadNode.TYPE)) {
            return load(node, outputs, scope);
        }
        List<String> lacks = type.inputs().stream()
                .filter(input -> input.required() && node.input(input.name()).isEmpty())
                .map(Flattener::open)
                .toList();
        if (type instanceof GroupType group) {
            FlattenedNode inside = group(node, group, outputs, scope);
            return lacks.isEmpty() ? inside : broken(path, outputs, lacks, false);
        }
        if (!lacks.isEmpty()) {
            return broken(path, outputs, lacks, false);
        }
        List<Input> inputs = type.inputs().stream()
                .filter(input -> node.input(input.name()).isPresent())
                .toList();
        List<OutputPort> wires = inputs.stream()
                .map(input -> scope.locate(node.input(input.name()).orElseThrow()))
                .toList();
        Values values = known.orElseGet(() -> node.values(type));
        return new FlattenedNode(path, outputs, (BuiltInNode) type, node.params(), values, inputs, wires, null);
    }

    private FlattenedNode group(Node node, GroupType group, List<String> outputs, Scope scope) {
        String path = scope.prefix() + node.id();
        Map<String, OutputPort> feeds = new HashMap<>();
        node.inputs().forEach((port, source) -> feeds.put(port, scope.locate(source)));
        expand(path, group.body().withExposedValues(node.params()), feeds);
        List<OutputPort> wires = group.outputNodes().stream()
                .map(output -> OutputPort.of(path + Plan.INSIDE + output.id()))
                .toList();
        return wires.isEmpty()
                ? broken(path, outputs, List.of("the group has no output node"), false)
                : FlattenedNode.relay(path, outputs, wires);
    }

    private FlattenedNode load(Node node, List<String> outputs, Scope scope) {
        String path = scope.prefix() + node.id();
        String name = node.value(LoadNode.TYPE.name);
        List<Node> stores = scope.stores().getOrDefault(Names.fold(name), List.of());
        if (stores.size() == 1) {
            return FlattenedNode.relay(
                    path,
                    outputs,
                    List.of(scope.locate(OutputPort.of(stores.get(0).id()))));
        }
        if (name.isBlank()) {
            return broken(path, outputs, List.of("it needs the name of a store node"), false);
        }
        String message = stores.isEmpty()
                ? check.unknown("store", name, new TreeSet<>(scope.stores().keySet()))
                : "both \"" + stores.get(0).id() + "\" and \"" + stores.get(1).id() + "\" store \"" + name + "\"";
        return broken(path, outputs, List.of(message), true);
    }

    private FlattenedNode relay(String path, List<String> outputs, Optional<OutputPort> source, String lack) {
        return source.map(output -> FlattenedNode.relay(path, outputs, Collections.nCopies(outputs.size(), output)))
                .orElseGet(() -> broken(path, outputs, List.of(lack), false));
    }

    private FlattenedNode broken(String path, List<String> outputs, List<String> messages, boolean mistake) {
        List<Problem> found = messages.stream()
                .map(message -> mistake ? Problem.mistake(path, message) : Problem.failure(path, message))
                .toList();
        problems.addAll(found);
        return FlattenedNode.broken(outputs, found.get(0));
    }

    private static Optional<OutputPort> firstInput(Node node, NodeType type, Scope scope) {
        return type.inputs().stream()
                .findFirst()
                .flatMap(input -> node.input(input.name()))
                .map(scope::locate);
    }

    private static String open(Input input) {
        return "input \"" + input.name() + "\" is not connected";
    }
}
