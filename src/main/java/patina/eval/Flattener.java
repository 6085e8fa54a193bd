package patina.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import patina.graph.AvailableTypes;
import patina.graph.GroupType;
import patina.graph.GroupUse;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.PassThroughNode;
import patina.node.Values;
import patina.nodes.graph.InputNode;
import patina.nodes.graph.LoadNode;

/** Expands a graph's groups, resolves each node's values, joins loads to stores, and collects the problems it meets. */
final class Flattener {
    /** The id of the step that gathers a group's maps into a material. No other id has a space. */
    private static final String GATHERED = "its material";

    private final GraphCheck check = new GraphCheck();
    private final Map<String, FlattenedNode> nodes = new HashMap<>();
    private final List<Map<String, FlattenedNode>> earlier;
    private final Map<String, Scope> scopes = new HashMap<>();
    private final List<Problem> problems;
    private final boolean editing;

    /**
     * The graph's body, or one use of a group, with all that gives its nodes their meaning.
     *
     * @param path that of the group's node, or empty for the body
     * @param stores those of the network, by name
     * @param feeds what is wired to each input of the group's node
     */
    private record Scope(
            String path,
            Network network,
            AvailableTypes types,
            Environment environment,
            Map<String, List<Node>> stores,
            Map<String, OutputPort> feeds) {
        String pathOf(String id) {
            return path.isEmpty() ? id : path + Plan.INSIDE + id;
        }

        List<OutputPort> portsOf(List<Node> inside) {
            return inside.stream().map(node -> OutputPort.of(pathOf(node.id()))).toList();
        }

        OutputPort locate(OutputPort output) {
            return output.withNode(pathOf(output.node()));
        }
    }

    /**
     * There must be no {@link GroupUse#expansionError}.
     *
     * @param editing see {@link Plan#forEditing}
     * @param earlier the results for other states of the graph, whose unchanged values are used again
     * @param problems is added to
     */
    Flattener(
            Network body,
            AvailableTypes types,
            Environment environment,
            boolean editing,
            List<Map<String, FlattenedNode>> earlier,
            List<Problem> problems) {
        this.editing = editing;
        this.earlier = earlier;
        this.problems = problems;
        scopes.put("", new Scope("", body, types, environment, body.stores(), Map.of()));
    }

    /** Flattens every node, and returns them by path. */
    Map<String, FlattenedNode> all() {
        Map<String, FlattenedNode> ordered = new LinkedHashMap<>();
        expand(Objects.requireNonNull(scopes.get("")), ordered);
        return ordered;
    }

    /** The nodes flattened so far, by path. It grows as more are asked for. */
    Map<String, FlattenedNode> flattened() {
        return nodes;
    }

    /** Flattens no more than one node and the groups around it. The path must be that of a wire's start. */
    FlattenedNode node(String path) {
        int slash = path.lastIndexOf(Plan.INSIDE);
        String around = path.substring(0, Math.max(0, slash));
        if (!scopes.containsKey(around)) {
            node(around);
        }
        if (!nodes.containsKey(path)) {
            Scope scope = Objects.requireNonNull(scopes.get(around));
            Node node = Objects.requireNonNull(scope.network().nodes().get(path.substring(slash + 1)));
            nodes.put(path, flattenNode(path, node, scope));
        }
        return Objects.requireNonNull(nodes.get(path));
    }

    private void expand(Scope scope, Map<String, FlattenedNode> ordered) {
        problems.addAll(check.ofNetwork(scope.path(), scope.network(), scope.types()));
        for (String id : scope.network().nodes().keySet()) {
            String path = scope.pathOf(id);
            FlattenedNode flattened = node(path);
            if (scopes.containsKey(path)) {
                expand(scopes.get(path), ordered);
            }
            ordered.put(path, flattened);
        }
        String gathered = scope.pathOf(GATHERED);
        ordered.compute(gathered, (key, none) -> nodes.get(gathered));
    }

    private FlattenedNode flattenNode(String path, Node node, Scope scope) {
        NodeType type = scope.types().of(node).orElse(null);
        List<String> outputs = type == null ? List.of() : type.outputNames();
        Values values = type == null ? Values.DEFAULTS : values(path, node, type, scope.environment());
        problems.addAll(GraphCheck.nullParams(path, node));
        List<Problem> mistakes = check.ofNode(path, node, values, scope.network(), scope.types());
        if (type == null || !mistakes.isEmpty()) {
            return broken(outputs, mistakes);
        }
        Optional<OutputPort> first = node.firstInput(type).map(scope::locate);
        if (node.is(InputNode.TYPE)) {
            Optional<OutputPort> feed = Optional.ofNullable(scope.feeds().get(Names.fold(node.id())));
            return relay(outputs, feed.or(() -> first), () -> Problem.failure(path, "nothing is wired to this input"));
        }
        if (node.is(LoadNode.TYPE) && !node.bypass()) {
            return load(path, values.get(LoadNode.TYPE.name), outputs, scope);
        }

        if (node.bypass() && first.isPresent()) {
            return new FlattenedNode.Bypassed(outputs, List.of(first.get()), type);
        }
        if (node.bypass() || (type instanceof PassThroughNode relay && relay.passesThrough(values))) {
            return relay(
                    outputs,
                    first,
                    () -> type.inputs().isEmpty()
                            ? Problem.failure(path, "it is bypassed, but has no input to hand on")
                            : notConnected(path, type.inputs().get(0)));
        }
        List<Problem> unconnected = type.inputs().stream()
                .filter(input -> input.required() && node.input(input.name()).isEmpty())
                .map(input -> notConnected(path, input))
                .toList();
        FlattenedNode flattened = type instanceof GroupType group
                ? group(path, node, group, outputs, scope)
                : computed(node, (BuiltInNode) type, values, outputs, scope);
        return unconnected.isEmpty() ? flattened : incomplete(node, type, outputs, scope, unconnected);
    }

    private FlattenedNode incomplete(
            Node node, NodeType type, List<String> outputs, Scope scope, List<Problem> unconnected) {
        Optional<String> present = type.inputs().stream()
                .filter(input -> input.required() && node.input(input.name()).isPresent())
                .map(Input::name)
                .findFirst();
        if (!editing || present.isEmpty()) {
            return broken(outputs, unconnected);
        }
        for (Problem missing : unconnected) {
            String cause = missing.cause() + ", so \"" + present.get()
                    + "\" is shown unchanged. Connect it before you export.";
            problems.add(Problem.warning(missing.node(), cause)
                    .about(missing.subjects().get(0)));
        }
        OutputPort wire = scope.locate(node.input(present.get()).orElseThrow());
        return new FlattenedNode.Relay(outputs, Collections.nCopies(outputs.size(), wire));
    }

    /** Gives earlier values themselves where they would be the same, which lets the plan keep the earlier step. */
    private Values values(String path, Node node, NodeType type, Environment environment) {
        for (Map<String, FlattenedNode> state : earlier) {
            if (state.get(path) instanceof FlattenedNode.Computed old
                    && old.type().equals(type)
                    && old.args().values().version() == node.version()
                    && old.params().equals(node.params())
                    && environment.resolvesAlike(type, node.params(), old.args().environment())) {
                return old.args().values();
            }
        }
        return node.values(type, environment);
    }

    private static FlattenedNode computed(
            Node node, BuiltInNode type, Values values, List<String> outputs, Scope scope) {
        List<Input> inputs = type.inputs().stream()
                .filter(input -> node.input(input.name()).isPresent())
                .toList();
        List<OutputPort> wires = inputs.stream()
                .map(input -> scope.locate(node.input(input.name()).orElseThrow()))
                .toList();
        Args args = new Args(values, Map.of(), scope.environment());
        return new FlattenedNode.Computed(outputs, wires, inputs, type, node.params(), args);
    }

    private FlattenedNode group(String path, Node node, GroupType group, List<String> outputs, Scope outer) {
        Map<String, OutputPort> feeds = new HashMap<>();
        node.inputs().forEach((port, source) -> feeds.put(port, outer.locate(source)));
        Network body = group.bodyFor(node, outer.environment());
        Scope inner = new Scope(path, body, outer.types(), body.environment(outer.environment()), body.stores(), feeds);
        scopes.put(path, inner);
        List<OutputPort> wires = new ArrayList<>(inner.portsOf(group.outputNodes()));
        List<Node> maps = group.materialOutputs();
        if (!maps.isEmpty()) {
            String gathered = inner.pathOf(GATHERED);
            nodes.put(gathered, new FlattenedNode.Gathered(inner.portsOf(maps), maps));
            wires.add(OutputPort.of(gathered));
        }
        return wires.isEmpty()
                ? broken(outputs, List.of(Problem.failure(path, "the group has no output node")))
                : new FlattenedNode.Relay(outputs, wires);
    }

    private FlattenedNode load(String path, String name, List<String> outputs, Scope scope) {
        Map<String, List<Node>> stores = scope.stores();
        List<String> ids = stores.getOrDefault(Names.fold(name), List.of()).stream()
                .map(Node::id)
                .toList();
        if (ids.size() == 1) {
            return new FlattenedNode.Relay(outputs, List.of(OutputPort.of(scope.pathOf(ids.get(0)))));
        }
        if (name.isBlank()) {
            return broken(outputs, List.of(Problem.failure(path, "it needs the name of a store node")));
        }
        String cause = ids.isEmpty()
                ? check.unknown("store", name, new TreeSet<>(stores.keySet()))
                : "both \"" + ids.get(0) + "\" and \"" + ids.get(1) + "\" store \"" + name + "\"";
        return broken(outputs, List.of(Problem.mistake(path, cause)));
    }

    private FlattenedNode relay(List<String> outputs, Optional<OutputPort> source, Supplier<Problem> ifAbsent) {
        return source.isPresent()
                ? new FlattenedNode.Relay(outputs, Collections.nCopies(outputs.size(), source.get()))
                : broken(outputs, List.of(ifAbsent.get()));
    }

    private FlattenedNode broken(List<String> outputs, List<Problem> found) {
        problems.addAll(found);
        return new FlattenedNode.Broken(outputs, found.get(0));
    }

    private static Problem notConnected(String path, Input input) {
        Subject subject = Subject.Kind.INPUT.named(input.name());
        return Problem.failure(path, subject + " is not connected").about(subject);
    }
}
