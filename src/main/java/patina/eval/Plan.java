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
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.OutputPort;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Input;
import patina.node.Names;
import patina.nodes.Catalog;

/** A graph, checked and flattened into steps, with its files as they were at that moment. Immutable. */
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
    private final Optional<Problem> obstacle;

    /** Never throws for what is wrong with the graph: see {@link #problems}. Relative paths start at the folder. */
    public Plan(Graph graph, Path folder, Catalog catalog) {
        this(graph, folder, catalog, Map.of(), Map.of());
    }

    private Plan(
            Graph graph,
            Path folder,
            Catalog catalog,
            Map<String, FlattenedNode> oldNodes,
            Map<String, Step> oldSteps) {
        this.graph = graph;
        this.catalog = catalog;
        this.folder = folder;
        obstacle = GroupUse.expansionError(graph).map(message -> Problem.mistake("", message));
        obstacle.ifPresent(problems::add);
        nodes = obstacle.isPresent()
                ? Map.of()
                : Flattener.flatten(graph, new AvailableTypes(catalog, graph), oldNodes, problems);
        DepthFirstWalk<OutputPort> walk =
                new DepthFirstWalk<>(this::wiresInto, output -> resolve(wired(output), oldSteps), this::markCycle);
        nodes.keySet().forEach(path -> walk.from(OutputPort.of(path)));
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
                .toList();
    }

    /** Every step, after those it reads. */
    public List<Step> steps() {
        return List.copyOf(steps.values());
    }

    /** The link's node may be a path into groups. */
    public Source source(OutputPort output) {
        FlattenedNode node = nodes.get(output.node());
        List<Source> outputs = sources.get(output.node());
        if (node == null || outputs == null) {
            return new Source.Broken(obstacle.orElseGet(() -> Problem.mistake(
                    "",
                    Names.unknown("node", output.node(), graph.body().nodes().keySet()))));
        }
        int index = output.port().isEmpty() ? 0 : node.outputs().indexOf(output.port());
        if (index < 0 && node.problem() == null) {
            return new Source.Broken(
                    Problem.mistake(output.node(), Names.unknown("output", output.port(), node.outputs())));
        }
        return outputs.get(Math.max(0, index));
    }

    private FlattenedNode wired(OutputPort output) {
        return Objects.requireNonNull(nodes.get(output.node()));
    }

    private List<OutputPort> wiresInto(OutputPort output) {
        return wired(output).wires().stream()
                .map(wire -> OutputPort.of(wire.node()))
                .toList();
    }

    private void markCycle(List<OutputPort> loop) {
        String head = loop.get(0).node();
        if (!cycles.containsKey(head)) {
            // The walk runs against the wires.
            String route = IntStream.range(0, Math.min(loop.size(), LONGEST_CYCLE_SHOWN))
                    .mapToObj(i -> loop.get((loop.size() - i) % loop.size()).node() + " -> ")
                    .collect(Collectors.joining("", "", (loop.size() > LONGEST_CYCLE_SHOWN ? "... -> " : "") + head));
            Problem problem = Problem.mistake(head, "it is part of a cycle: " + route);
            problems.add(problem);
            cycles.put(head, problem);
        }
    }

    private void resolve(FlattenedNode node, Map<String, Step> oldSteps) {
        List<Source> wires = new ArrayList<>();
        for (OutputPort wire : node.wires()) {
            Problem cycle = cycles.get(wire.node());
            wires.add(cycle == null ? source(wire) : new Source.Broken(cycle));
        }
        BuiltInNode type = node.type();
        Problem own = node.problem();
        Optional<Source> failure = own != null
                ? Optional.of(new Source.Broken(own))
                : wires.stream().filter(Source.Broken.class::isInstance).findFirst();
        if (type == null && own == null) {
            sources.put(node.path(), wires);
        } else if (type == null || failure.isPresent()) {
            sources.put(
                    node.path(), Collections.nCopies(Math.max(1, node.outputs().size()), failure.orElseThrow()));
        } else {
            Map<Input, Source.Computed> inputs = new LinkedHashMap<>();
            for (int i = 0; i < wires.size(); i++) {
                inputs.put(node.inputs().get(i), (Source.Computed) wires.get(i));
            }
            Args args = new Args(node.values(), Map.of(), graph.seed(), folder);
            Step old = oldSteps.get(node.path());
            Step step =
                    old != null && old.standsFor(type, args, inputs) ? old : new Step(node.path(), type, args, inputs);
            steps.put(node.path(), step);
            sources.put(
                    node.path(),
                    IntStream.range(0, node.outputs().size())
                            .<Source>mapToObj(output -> new Source.Computed(step, output))
                            .toList());
        }
    }
}
