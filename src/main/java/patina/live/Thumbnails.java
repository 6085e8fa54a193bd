package patina.live;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patina.document.MaterialWiring;
import patina.eval.Evaluator;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.Source;
import patina.eval.Step;
import patina.graph.AvailableTypes;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.node.NodeType;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;
import patina.work.Workers;

/** Renders the thumbnail of every node on the canvas, and gathers its status. For the render queue alone. */
final class Thumbnails {
    /** Rendered larger than they are shown, so that thin lines survive and drafts share their results. */
    static final int RENDERED_SIDE = 256;

    /** Beyond this many nodes, pictures are a quarter as wide. */
    private static final int MANY_NODES = 500;

    private record Key(String digest, int output, Size size) {}

    private final MemoryBudget.Cache<Key, Texture> cache;

    /** By digest, because finding them may read a file. */
    private final Map<String, List<String>> warnings = new HashMap<>();

    Thumbnails(MemoryBudget budget) {
        cache = budget.newCache();
        // They are on the screen, so dropping one frees little.
        cache.keep(key -> true);
    }

    void close() {
        cache.close();
    }

    /** The status of every node in the job's view. */
    Map<String, NodeStatus> render(
            RenderJob job, Plan plan, Function<Size, Evaluator> evaluators, Workers workers, RenderTimes times) {
        int side = job.view().nodes().size() > MANY_NODES ? RENDERED_SIDE / 4 : RENDERED_SIDE;
        Size size = plan.graph().size().within(side);
        AvailableTypes types = AvailableTypes.of(job.view());
        Map<String, List<OutputPort>> outputs = new HashMap<>();
        Map<OutputPort, Key> keys = new LinkedHashMap<>();
        for (Node node : job.view().nodes()) {
            List<OutputPort> ports = types.of(node).map(NodeType::outputs).orElse(List.of()).stream()
                    .map(output -> new OutputPort(job.prefix() + node.id(), output.name()))
                    .toList();
            outputs.put(node.id(), ports);
            for (OutputPort port : ports) {
                if (plan.picture(port) instanceof Source.Computed source) {
                    keys.put(port, new Key(source.step().digest(), source.output(), size));
                }
            }
        }
        Map<String, MaterialBall> balls = ballsOf(job, plan, types);
        Function<MaterialBall, Key> keyOf = ball -> new Key(ball.digest(), 0, size);
        Set<Key> needed = Stream.concat(
                        keys.values().stream(), balls.values().stream().map(keyOf))
                .collect(Collectors.toSet());
        cache.retain(needed::contains);
        Map<Key, Texture> known = new HashMap<>();
        needed.forEach(key -> known.computeIfAbsent(key, cache::get));
        Set<Problem> problems = new LinkedHashSet<>(plan.problems());
        RenderContext context = new RenderContext(size, workers);
        List<OutputPort> missing = keys.keySet().stream()
                .filter(port -> !known.containsKey(keys.get(port)))
                .toList();
        evaluators.apply(size).render(plan, missing, context, times.recording(size, (port, outcome) -> {
            outcome.problem().ifPresent(problems::add);
            outcome.picture()
                    .ifPresent(texture ->
                            known.computeIfAbsent(keys.get(port), key -> store(key, halved(texture, context))));
        }));
        for (MaterialBall ball : balls.values()) {
            Key key = keyOf.apply(ball);
            if (!known.containsKey(key)) {
                Map<OutputPort, Outcome> maps = new HashMap<>();
                evaluators.apply(size).render(plan, ball.mapPorts(), context, times.recording(size, maps::put));
                maps.values().forEach(outcome -> outcome.problem().ifPresent(problems::add));
                ball.light(maps, Size.square(side / 2), workers).ifPresent(lit -> known.put(key, store(key, lit)));
            }
        }
        problems.addAll(warningsOf(plan));
        Map<String, Long> nanos = times.totals(plan, job::idOf);
        Map<Optional<String>, List<Problem>> byNode =
                problems.stream().collect(Collectors.groupingBy(problem -> job.idOf(problem.node())));
        Map<String, NodeStatus> statuses = new HashMap<>();
        outputs.forEach((id, ports) -> {
            List<Texture> thumbnails = ports.stream()
                    .map(port -> known.get(keys.get(port)))
                    .takeWhile(Objects::nonNull)
                    .toList();
            List<Problem> own = byNode.getOrDefault(Optional.of(id), List.of());
            Optional<Texture> ball =
                    Optional.ofNullable(balls.get(id)).map(keyOf).map(known::get);
            statuses.put(
                    id,
                    new NodeStatus(
                            ball.or(() -> thumbnails.stream().findFirst()),
                            thumbnails.stream().map(Texture::channels).toList(),
                            materialsAmong(ports, plan),
                            millis(nanos.get(id)),
                            own.stream().filter(problem -> !problem.isWarning()).toList(),
                            own.stream().filter(Problem::isWarning).toList()));
        });
        return statuses;
    }

    /** For each node of the view that stands for a material, by its id. */
    private static Map<String, MaterialBall> ballsOf(RenderJob job, Plan plan, AvailableTypes types) {
        MaterialWiring wiring = new MaterialWiring(job.view(), types);
        Map<String, MaterialBall> balls = new LinkedHashMap<>();
        for (Node node : job.view().nodes()) {
            OutputPort port = wiring.groupMaterial(node.id())
                    .orElse(OutputPort.of(node.id()))
                    .withNode(job.prefix() + node.id());
            if (plan.source(port) instanceof Source.Material material) {
                balls.put(node.id(), new MaterialBall(port, material));
            }
        }
        return balls;
    }

    private List<Problem> warningsOf(Plan plan) {
        warnings.keySet().retainAll(plan.steps().stream().map(Step::digest).collect(Collectors.toSet()));
        return plan.steps().stream()
                .flatMap(step -> warnings.computeIfAbsent(step.digest(), digest -> step.warnings()).stream()
                        .map(message -> Problem.warning(step.path(), message)))
                .toList();
    }

    private static Set<Integer> materialsAmong(List<OutputPort> ports, Plan plan) {
        return IntStream.range(0, ports.size())
                .filter(i -> plan.source(ports.get(i)) instanceof Source.Material)
                .boxed()
                .collect(Collectors.toSet());
    }

    private static OptionalDouble millis(@Nullable Long nanos) {
        return nanos == null ? OptionalDouble.empty() : OptionalDouble.of(nanos / 1e6);
    }

    private Texture store(Key key, Texture thumbnail) {
        // Four bytes more for each pixel, for the image that the canvas makes of it.
        cache.put(key, thumbnail, thumbnail.bytes() + 4L * thumbnail.size().pixels());
        return thumbnail;
    }

    private static Texture halved(Texture texture, RenderContext context) {
        if (Math.min(texture.width(), texture.height()) < 2) {
            return texture;
        }
        return AreaAverage.resize(texture, context.resized(new Size(texture.width() / 2, texture.height() / 2)));
    }
}
