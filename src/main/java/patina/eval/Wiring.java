package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patina.graph.DepthFirstWalk;
import patina.graph.OutputPort;
import patina.graph.WireKinds;
import patina.node.Environment;
import patina.node.Input;
import patina.node.Names;
import patina.node.NodeType;
import patina.node.form.TakesVariants;
import patina.nodes.graph.Role;
import patina.texture.Rgba;

/** Follows the wires between flattened nodes, and makes the steps that each output comes from. */
final class Wiring {
    private static final int LONGEST_CYCLE_SHOWN = 8;

    private final Function<String, FlattenedNode> nodes;
    private final Map<String, Step> oldSteps;
    private final List<Problem> problems;
    private final IntFunction<Wiring> variants;
    private final Map<String, Problem> cycles = new HashMap<>();
    private final Map<String, List<Source>> sources = new HashMap<>();
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final DepthFirstWalk<String> walk;

    /**
     * @param nodes gives the node at a path
     * @param oldSteps those of another state of the graph, which are used again where they are the same
     * @param problems is added to
     * @param variants gives the wiring of the same graph under the seed of each of the {@link Variants}
     */
    Wiring(
            Function<String, FlattenedNode> nodes,
            Map<String, Step> oldSteps,
            List<Problem> problems,
            IntFunction<Wiring> variants) {
        this.nodes = nodes;
        this.oldSteps = oldSteps;
        this.problems = problems;
        this.variants = variants;
        walk = new DepthFirstWalk<>(
                path -> nodes.apply(path).wires().stream().map(OutputPort::node).toList(),
                path -> sources.put(path, sourcesOf(path)),
                this::markCycle);
    }

    /** Makes the steps of these nodes. */
    void resolveAll(Collection<String> paths) {
        paths.forEach(walk::from);
    }

    /** Makes only the steps behind one output. */
    Source resolve(OutputPort output) {
        walk.from(output.node());
        return source(output);
    }

    /** The steps made so far, each after those that it reads. */
    Map<String, Step> steps() {
        return steps;
    }

    /** The sources of each node's outputs, for the nodes that have been resolved. */
    Map<String, List<Source>> sources() {
        return sources;
    }

    private Source source(OutputPort output) {
        return sourceAmong(Objects.requireNonNull(sources.get(output.node())), nodes.apply(output.node()), output);
    }

    /** Picks an output, or a map of its material, from the sources of all of a node's outputs. */
    static Source sourceAmong(List<Source> ports, FlattenedNode node, OutputPort output) {
        Source whole = wholeSource(ports, node, output.whole());
        Role role = output.role().orElse(null);
        if (role == null || whole instanceof Source.Broken) {
            return whole;
        }
        return whole instanceof Source.Material material && material.map(role).isPresent()
                ? material.map(role).get()
                : new Source.Broken(Problem.failure(output.node(), "it has no " + Names.of(role) + " map"));
    }

    private static Source wholeSource(List<Source> ports, FlattenedNode node, OutputPort output) {
        int index = output.port().isEmpty() ? 0 : node.outputs().indexOf(output.port());
        if (index < 0 && !(node instanceof FlattenedNode.Broken)) {
            return new Source.Broken(
                    Problem.mistake(output.node(), Names.unknown("output", output.port(), node.outputs())));
        }
        return ports.get(Math.max(0, index));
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
    private List<Source> sourcesOf(String path) {
        FlattenedNode node = nodes.apply(path);
        int count = node.outputs().size();
        if (node instanceof FlattenedNode.Broken broken) {
            return Collections.nCopies(Math.max(1, count), new Source.Broken(broken.problem()));
        }
        List<Source> wires = new ArrayList<>();
        for (OutputPort wire : node.wires()) {
            Problem cycle = cycles.get(wire.node());
            wires.add(cycle == null ? source(wire) : new Source.Broken(cycle));
        }
        wires.forEach(this::addIfOnDemand);
        if (node instanceof FlattenedNode.Relay) {
            return wires;
        }
        if (node instanceof FlattenedNode.Bypassed bypassed) {
            return handedOn(path, bypassed.type(), wires.get(0));
        }
        if (node instanceof FlattenedNode.Computed plain
                && plain.type() instanceof TakesVariants type
                && failure(wires).isEmpty()) {
            Variants varied = new Variants(path, plain, type, wires, variants, step -> steps.put(step.path(), step));
            node = varied.node;
            wires = varied.sources;
        }
        if (failure(wires).isPresent()) {
            return Collections.nCopies(count, failure(wires).get());
        }
        if (node instanceof FlattenedNode.Gathered gathered) {
            MaterialSteps added = new MaterialSteps(path, Environment.NONE, steps, oldSteps);
            return List.of(GroupMaterial.of(gathered.outputNodes(), wires, added));
        }
        FlattenedNode.Computed computed = (FlattenedNode.Computed) node;
        return MaterialExpansion.appliesTo(computed.type(), wires)
                ? expanded(path, computed, wires)
                : oneStep(path, computed, wires);
    }

    private List<Source> handedOn(String path, NodeType type, Source wire) {
        MaterialSteps added = new MaterialSteps(path, Environment.NONE, steps, oldSteps);
        return IntStream.range(0, type.outputs().size())
                .mapToObj(output -> wire instanceof Source.Material && WireKinds.isPictureBesideMaterial(type, output)
                        ? added.flat(Rgba.BLACK)
                        : wire)
                .toList();
    }

    /** An output on demand is among the steps only if a wire reads it. */
    private void addIfOnDemand(Source wire) {
        if (wire instanceof Source.Computed picture && picture.step().isOnDemand()) {
            steps.put(picture.step().path() + "." + picture.step().digest(), picture.step());
        }
    }

    private static Optional<Source> failure(List<Source> wires) {
        return wires.stream().filter(Source.Broken.class::isInstance).findFirst();
    }

    private List<Source> expanded(String path, FlattenedNode.Computed computed, List<Source> wires) {
        MaterialExpansion expansion = new MaterialExpansion(computed, wires);
        List<Problem> mismatches = expansion.mismatches(path);
        problems.addAll(mismatches);
        return mismatches.isEmpty()
                ? expansion.outputs(new MaterialSteps(path, computed.args().environment(), steps, oldSteps))
                : Collections.nCopies(computed.outputs().size(), new Source.Broken(mismatches.get(0)));
    }

    private List<Source> oneStep(String path, FlattenedNode.Computed computed, List<Source> wires) {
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
