package patina.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.DepthFirstWalk;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.OutputPort;
import patina.graph.io.ReferencedGraphs;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Names;
import patina.nodes.Catalog;
import patina.nodes.graph.Role;

/**
 * A graph, checked and flattened into steps, with its files as they were at that moment. Immutable. Making a plan
 * computes no pixels: an {@link Evaluator} runs only the steps behind the outputs that it is asked for.
 */
public final class Plan {
    /** Joins the id of a group's node to an id inside it. */
    public static final String INSIDE = "/";

    private static final int LONGEST_CYCLE_SHOWN = 8;

    private final Graph graph;
    private final Path folder;
    private final Catalog catalog;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, FlattenedNode> nodes;
    private final Map<String, Problem> cycles = new HashMap<>();
    private final Map<String, List<Source>> sources = new HashMap<>();
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final Optional<Problem> expansionError;
    private final GraphOutputs outputs;

    /** Never throws for what is wrong with the graph: see {@link #problems}. Relative paths start at the folder. */
    public Plan(Graph graph, Path folder, Catalog catalog) {
        this(graph, folder, catalog, Map.of(), Map.of());
    }

    private Plan(
            Graph given,
            Path folder,
            Catalog catalog,
            Map<String, FlattenedNode> oldNodes,
            Map<String, Step> oldSteps) {
        this.graph = ReferencedGraphs.attach(given, folder);
        this.catalog = catalog;
        this.folder = folder;
        expansionError = GroupUse.expansionError(graph).map(message -> Problem.mistake("", message));
        expansionError.ifPresent(problems::add);
        nodes = expansionError.isPresent()
                ? Map.of()
                : Flattener.flatten(
                        graph.body(),
                        new AvailableTypes(catalog, graph),
                        graph.environment(folder),
                        oldNodes,
                        problems);
        DepthFirstWalk<String> walk = new DepthFirstWalk<>(
                path -> node(path).wires().stream().map(OutputPort::node).toList(),
                path -> sources.put(path, sourcesOf(path, oldSteps)),
                this::markCycle);
        nodes.keySet().forEach(walk::from);
        outputs = GraphOutputs.of(this);
        problems.addAll(outputs.clashes());
    }

    public static Plan of(Graph graph, Path folder) {
        return new Plan(graph, folder, Catalog.standard());
    }

    /** The plan of another state of the graph. It is the same as a new one, but quicker the less has changed. */
    public Plan next(Graph changed, Path newFolder) {
        return new Plan(changed, newFolder, catalog, nodes, steps);
    }

    public Graph graph() {
        return graph;
    }

    public Path folder() {
        return folder;
    }

    /** All that can be known without rendering or opening a file. */
    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    /** The warnings among the {@link #problems}, and those of the steps given, which may read their files. */
    public List<Problem> warnings(Collection<Step> among) {
        return Stream.concat(
                        problems.stream().filter(Problem::isWarning),
                        among.stream()
                                .flatMap(step ->
                                        step.warnings().stream().map(message -> Problem.warning(step.path(), message))))
                .distinct()
                .toList();
    }

    /** Every step, after those it reads. */
    public List<Step> steps() {
        return List.copyOf(steps.values());
    }

    /** The pictures that the graph exports. */
    public GraphOutputs outputs() {
        return outputs;
    }

    /** As {@link #source}, but never a material: its colour stands for it. */
    public Source picture(OutputPort output) {
        Source source = source(output);
        return source instanceof Source.Material material ? material.color() : source;
    }

    /** Where an output's pixels come from. Its node may be a path into groups, and its port a material's map. */
    public Source source(OutputPort output) {
        Source whole = wholeSource(output.whole());
        Role role = output.role().orElse(null);
        if (role == null || whole instanceof Source.Broken) {
            return whole;
        }
        return whole instanceof Source.Material material && material.map(role).isPresent()
                ? material.map(role).get()
                : new Source.Broken(Problem.failure(output.node(), "it has no " + Names.of(role) + " map"));
    }

    private Source wholeSource(OutputPort output) {
        FlattenedNode node = nodes.get(output.node());
        List<Source> ports = sources.get(output.node());
        if (node == null || ports == null) {
            return new Source.Broken(expansionError.orElseGet(() -> Problem.mistake(
                    "",
                    Names.unknown("node", output.node(), graph.body().nodes().keySet()))));
        }
        int index = output.port().isEmpty() ? 0 : node.outputs().indexOf(output.port());
        if (index < 0 && !(node instanceof FlattenedNode.Broken)) {
            return new Source.Broken(
                    Problem.mistake(output.node(), Names.unknown("output", output.port(), node.outputs())));
        }
        return ports.get(Math.max(0, index));
    }

    private FlattenedNode node(String path) {
        return Objects.requireNonNull(nodes.get(path));
    }

    private void markCycle(List<String> loop) {
        String head = loop.get(0);
        if (!cycles.containsKey(head)) {
            // The walk runs against the wires.
            String route = IntStream.range(0, Math.min(loop.size(), LONGEST_CYCLE_SHOWN))
                    .mapToObj(i -> loop.get((loop.size() - i) % loop.size()) + " -> ")
                    .collect(Collectors.joining("", "", (loop.size() > LONGEST_CYCLE_SHOWN ? "... -> " : "") + head));
            Problem problem = Problem.mistake(head, "it is part of a cycle: " + route);
            problems.add(problem);
            cycles.put(head, problem);
        }
    }

    /** One source for each output of a node. The nodes that it reads have theirs already, or lie on a cycle. */
    private List<Source> sourcesOf(String path, Map<String, Step> oldSteps) {
        FlattenedNode node = node(path);
        int count = node.outputs().size();
        if (node instanceof FlattenedNode.Broken broken) {
            return Collections.nCopies(Math.max(1, count), new Source.Broken(broken.problem()));
        }
        List<Source> wires = new ArrayList<>();
        for (OutputPort wire : node.wires()) {
            Problem cycle = cycles.get(wire.node());
            wires.add(cycle == null ? source(wire) : new Source.Broken(cycle));
        }
        if (node instanceof FlattenedNode.Relay) {
            return wires;
        }
        Optional<Source> failed =
                wires.stream().filter(Source.Broken.class::isInstance).findFirst();
        if (failed.isPresent()) {
            return Collections.nCopies(count, failed.get());
        }
        if (node instanceof FlattenedNode.Gathered gathered) {
            MaterialSteps added = new MaterialSteps(path, Environment.NONE, steps, oldSteps);
            return List.of(GroupMaterial.of(gathered.outputNodes(), wires, added));
        }
        FlattenedNode.Computed computed = (FlattenedNode.Computed) node;
        return MaterialExpansion.appliesTo(computed.type(), wires)
                ? expanded(path, computed, wires, oldSteps)
                : oneStep(path, computed, wires, oldSteps);
    }

    private List<Source> expanded(
            String path, FlattenedNode.Computed computed, List<Source> wires, Map<String, Step> oldSteps) {
        MaterialExpansion expansion = new MaterialExpansion(computed, wires);
        List<Problem> mismatches = expansion.mismatches(path);
        problems.addAll(mismatches);
        return mismatches.isEmpty()
                ? expansion.outputs(new MaterialSteps(path, computed.args().environment(), steps, oldSteps))
                : Collections.nCopies(computed.outputs().size(), new Source.Broken(mismatches.get(0)));
    }

    private List<Source> oneStep(
            String path, FlattenedNode.Computed computed, List<Source> wires, Map<String, Step> oldSteps) {
        Map<Input, Source.Computed> inputs = new LinkedHashMap<>();
        for (int i = 0; i < wires.size(); i++) {
            inputs.put(computed.inputs().get(i), (Source.Computed) wires.get(i));
        }
        Step old = oldSteps.get(path);
        Step step = old != null && old.isSameAs(computed.type(), computed.args(), inputs)
                ? old
                : new Step(path, computed.type(), computed.args(), inputs);
        steps.put(path, step);
        return IntStream.range(0, computed.outputs().size())
                .<Source>mapToObj(step::output)
                .toList();
    }
}
