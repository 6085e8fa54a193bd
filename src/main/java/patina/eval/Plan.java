package patina.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GroupUse;
import patina.graph.OutputPort;
import patina.graph.io.ReferencedGraphs;
import patina.math.Hash;
import patina.node.Names;
import patina.node.form.TakesVariants;
import patina.nodes.Catalog;

/**
 * A graph, checked and flattened into steps, with its files as they were at that moment. Immutable. Making a plan
 * computes no pixels: an {@link Evaluator} runs only the steps behind the outputs that it is asked for.
 */
public final class Plan {
    /** Joins the id of a group's node to an id inside it. */
    public static final String INSIDE = "/";

    private final Graph graph;
    private final Path folder;
    private final Catalog catalog;
    private final boolean editing;
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, FlattenedNode> nodes;
    private final Map<String, List<Source>> sources;
    private final Map<String, Step> steps;
    private final Optional<Problem> expansionError;
    private final GraphOutputs outputs;
    private final Map<Integer, Variant> variants = new HashMap<>();

    /** What was made of the graph under one further seed, for the {@link #next} plan to use again. */
    private record Variant(Map<String, FlattenedNode> nodes, Map<String, Step> steps) {}

    /** Never throws for what is wrong with the graph: see {@link #problems}. Relative paths start at the folder. */
    public Plan(Graph graph, Path folder, Catalog catalog) {
        this(ReferencedGraphs.attach(graph, folder), folder, catalog, false, null);
    }

    private Plan(Graph attached, Path folder, Catalog catalog, boolean editing, @Nullable Plan earlier) {
        // Nothing may keep the earlier plan itself, or each plan of a drag would keep all before it.
        Map<String, FlattenedNode> oldNodes = earlier == null ? Map.of() : earlier.nodes;
        Map<String, Step> oldSteps = earlier == null ? Map.of() : earlier.steps;
        Map<Integer, Variant> oldVariants = earlier == null ? Map.of() : earlier.variants;
        this.graph = attached;
        this.catalog = catalog;
        this.editing = editing;
        this.folder = folder;
        expansionError = GroupUse.expansionError(graph).map(message -> Problem.mistake("", message));
        expansionError.ifPresent(problems::add);
        nodes = expansionError.isPresent()
                ? Map.of()
                : flattener(graph, List.of(oldNodes), problems).all();
        Map<Integer, Wiring> made = new HashMap<>();
        Wiring wiring = new Wiring(this::node, oldSteps, problems, number -> variant(number, made, oldVariants));
        wiring.resolveAll(nodes.keySet());
        sources = wiring.sources();
        steps = wiring.steps();
        outputs = GraphOutputs.of(this);
        problems.addAll(outputs.clashes());
    }

    public static Plan of(Graph graph, Path folder) {
        return new Plan(graph, folder, Catalog.standard());
    }

    /**
     * For the editor's pictures, and never for an export: a node that lacks a required input hands on another required
     * one, with a warning, so that half-finished wiring does not blank what follows.
     */
    public static Plan forEditing(Graph graph, Path folder) {
        return new Plan(ReferencedGraphs.attach(graph, folder), folder, Catalog.standard(), true, null);
    }

    /** Tells an edit what each wire carries, with the references that the graph has. It is not for rendering. */
    public static Plan withoutFolder(Graph graph) {
        return new Plan(graph, Path.of(""), Catalog.standard(), false, null);
    }

    /** The plan of another state of the graph. It is the same as a new one, but quicker the less has changed. */
    public Plan next(Graph changed, Path newFolder) {
        return new Plan(ReferencedGraphs.attach(changed, newFolder), newFolder, catalog, editing, this);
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
        FlattenedNode node = nodes.get(output.node());
        List<Source> ports = sources.get(output.node());
        if (node == null || ports == null) {
            return new Source.Broken(expansionError.orElseGet(() -> Problem.mistake(
                    "",
                    Names.unknown("node", output.node(), graph.body().nodes().keySet()))));
        }
        return Wiring.sourceAmong(ports, node, output);
    }

    private FlattenedNode node(String path) {
        return Objects.requireNonNull(nodes.get(path));
    }

    private Flattener flattener(Graph seeded, List<Map<String, FlattenedNode>> earlier, List<Problem> found) {
        return new Flattener(
                seeded.body(),
                new AvailableTypes(catalog, seeded),
                seeded.environment(folder),
                editing,
                earlier,
                found);
    }

    /** Variants within variants go round the same few seeds, which bounds the work however deeply they nest. */
    private Wiring variant(int number, Map<Integer, Wiring> made, Map<Integer, Variant> oldVariants) {
        return made.computeIfAbsent(number % TakesVariants.MOST_VARIANTS, index -> {
            Variant old = oldVariants.getOrDefault(index, new Variant(Map.of(), Map.of()));
            Graph seeded = graph.withSeed(Hash.of(graph.seed(), index));
            Flattener flattener = flattener(seeded, List.of(old.nodes(), nodes), new ArrayList<>());
            Wiring wiring = new Wiring(
                    index == 0 ? this::node : flattener::node,
                    old.steps(),
                    new ArrayList<>(),
                    further -> variant(index + further, made, oldVariants));
            variants.put(index, new Variant(flattener.flattened(), wiring.steps()));
            return wiring;
        });
    }
}
