package patina.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.Source;
import patina.eval.Step;
import patina.graph.Link;
import patina.graph.Node;
import patina.graph.Types;
import patina.op.Declaration;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Small pictures of every node in view. Used by the render thread alone. */
final class Thumbnails {
    /** Rendered larger than they are shown, so that thin lines survive and drafts share their results. */
    static final int RENDERED_SIDE = 256;

    /** Beyond this many nodes, pictures are a quarter as wide. */
    private static final int MANY = 500;

    private record Small(Texture picture, Channels channels) {}

    private record Key(String digest, int output, Size size) {}

    private final Map<Key, Small> known = new HashMap<>();

    /** By digest, because finding them may read a file. */
    private final Map<String, List<String>> warnings = new HashMap<>();

    /** The status of every node in the job's view. */
    Map<String, NodeStatus> render(
            RenderJob job, Plan plan, Function<Size, Evaluator> evaluators, Workers workers, Costs costs) {
        Size size = plan.graph().size().within(job.view().nodes().size() > MANY ? RENDERED_SIDE / 4 : RENDERED_SIDE);
        Types types = Types.of(job.view());
        Map<String, List<Link>> outputs = new HashMap<>();
        Map<Link, Key> keys = new LinkedHashMap<>();
        for (Node node : job.view().nodes()) {
            List<Link> links = types.of(node).map(Declaration::outputs).orElse(List.of()).stream()
                    .map(output -> new Link(job.prefix() + node.id(), output.name()))
                    .toList();
            outputs.put(node.id(), links);
            for (Link link : links) {
                if (plan.source(link) instanceof Source.Computed source) {
                    keys.put(link, new Key(source.step().digest(), source.output(), size));
                }
            }
        }
        known.keySet().retainAll(new HashSet<>(keys.values()));
        Set<Problem> problems = new LinkedHashSet<>(plan.problems());
        Frame frame = new Frame(size, workers);
        List<Link> missing = keys.keySet().stream()
                .filter(link -> !known.containsKey(keys.get(link)))
                .toList();
        evaluators.apply(size).render(plan, missing, frame, costs.recording(size, (link, outcome) -> {
            outcome.problem().ifPresent(problems::add);
            outcome.picture()
                    .ifPresent(texture -> known.computeIfAbsent(
                            keys.get(link), key -> new Small(halved(texture, frame), texture.channels())));
        }));
        warnings.keySet().retainAll(plan.steps().stream().map(Step::digest).collect(Collectors.toSet()));
        for (Step step : plan.steps()) {
            warnings.computeIfAbsent(step.digest(), digest -> step.warnings())
                    .forEach(message -> problems.add(Problem.warning(step.path(), message)));
        }
        Map<String, Long> nanos = costs.totals(plan, job::idOf);
        Map<Optional<String>, List<Problem>> byNode =
                problems.stream().collect(Collectors.groupingBy(problem -> job.idOf(problem.node())));
        Map<String, NodeStatus> statuses = new HashMap<>();
        outputs.forEach((id, links) -> {
            List<Small> smalls = links.stream()
                    .map(link -> known.get(keys.get(link)))
                    .takeWhile(Objects::nonNull)
                    .toList();
            List<Problem> own = byNode.getOrDefault(Optional.of(id), List.of());
            statuses.put(
                    id,
                    new NodeStatus(
                            smalls.stream().findFirst().map(Small::picture),
                            smalls.stream().map(Small::channels).toList(),
                            Stream.ofNullable(nanos.get(id))
                                    .mapToDouble(taken -> taken / 1e6)
                                    .findFirst(),
                            own.stream().filter(problem -> !problem.isWarning()).toList(),
                            own.stream().filter(Problem::isWarning).toList()));
        });
        return statuses;
    }

    private static Texture halved(Texture texture, Frame frame) {
        if (Math.min(texture.width(), texture.height()) < 2) {
            return texture;
        }
        int width = texture.width();
        Texture small = frame.resized(new Size(width / 2, texture.height() / 2)).allocate(texture.channels());
        for (int plane = 0; plane < texture.channels().count(); plane++) {
            short[] from = texture.plane(plane);
            short[] to = small.plane(plane);
            for (int y = 0, i = 0; y < small.height(); y++) {
                for (int x = 0, at = 2 * y * width; x < small.width(); x++, at += 2) {
                    to[i++] = (short) ((from[at] + from[at + 1] + from[at + width] + from[at + width + 1] + 2) >> 2);
                }
            }
        }
        return small;
    }
}
