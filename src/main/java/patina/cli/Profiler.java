package patina.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import patina.codec.png.PngWriter;
import patina.eval.GraphOutput;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.eval.Source;
import patina.eval.Step;
import patina.export.ExportSettings;
import patina.export.Target;
import patina.file.FileException;
import patina.graph.Node;
import patina.node.Input;
import patina.node.NodeException;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Computes each step of a plan several times, with no cache, and keeps the best time. */
final class Profiler {
    private final Plan plan;
    private final RenderContext context;
    private final int runs;
    private final OptionalInt depth;
    private final Map<Step, List<Texture>> results = new HashMap<>();
    private final Set<String> warmed = new HashSet<>();
    private final Map<Step, Integer> readers = new HashMap<>();
    private final Map<String, Timing> timings = new LinkedHashMap<>();

    /**
     * A group's time is the sum of what is inside it.
     *
     * @param bytes the size of an output node's PNG, or of all of them if it is given a material
     */
    record Timing(Node node, long nanos, OptionalInt bytes) {}

    private record Best<T>(T result, long nanos) {}

    Profiler(Plan plan, RenderContext context, int runs, OptionalInt depth) {
        this.plan = plan;
        this.context = context;
        this.runs = runs;
        this.depth = depth;
    }

    List<Timing> run(DoubleConsumer progress) {
        plan.graph().nodes().forEach(node -> timings.put(node.id(), new Timing(node, 0, OptionalInt.empty())));
        plan.steps()
                .forEach(step -> step.inputs().values().forEach(input -> readers.merge(input.step(), 1, Integer::sum)));
        Map<Step, List<GraphOutput>> outputs = plan.outputs().all().stream()
                .collect(Collectors.groupingBy(output -> sourceOf(output).step()));
        int done = 0;
        for (Step step : plan.steps()) {
            List<Texture> textures = time(step);
            for (GraphOutput output : outputs.getOrDefault(step, List.of())) {
                encode(output, textures.get(sourceOf(output).output()));
            }
            results.put(step, textures);
            step.inputs().values().forEach(input -> readers.merge(input.step(), -1, Integer::sum));
            results.keySet().removeIf(held -> readers.getOrDefault(held, 0) == 0);
            progress.accept((double) ++done / plan.steps().size());
        }
        return List.copyOf(timings.values());
    }

    private Source.Computed sourceOf(GraphOutput output) {
        return (Source.Computed) plan.source(output.port());
    }

    private List<Texture> time(Step step) {
        Map<Input, Texture> inputs = new HashMap<>();
        step.inputs()
                .forEach((input, source) -> inputs.put(
                        input,
                        Objects.requireNonNull(results.get(source.step())).get(source.output())));
        try {
            Best<List<Texture>> best = best(step.type(), () -> step.render(inputs, context));
            timings.computeIfPresent(
                    step.path().split(Plan.INSIDE, 2)[0],
                    (id, sum) -> new Timing(sum.node(), sum.nanos() + best.nanos(), sum.bytes()));
            return best.result();
        } catch (NodeException | FileException e) {
            throw new RenderException(List.of(Problem.failure(step.path(), String.valueOf(e.getMessage()))));
        }
    }

    private void encode(GraphOutput output, Texture texture) {
        int bits = new ExportSettings(Path.of(""), "", Target.PLAIN, depth, false).depthOf(output.role());
        Best<byte[]> best = best("PNG " + bits, () -> PngWriter.encode(texture, bits, false, context.workers()));
        Timing encoding = new Timing(output.node(), best.nanos(), OptionalInt.of(best.result().length));
        timings.merge(
                output.node().id(),
                encoding,
                (sum, one) -> sum.bytes().isEmpty()
                        ? one
                        : new Timing(
                                sum.node(),
                                sum.nanos() + one.nanos(),
                                OptionalInt.of(sum.bytes().getAsInt() + best.result().length)));
    }

    private <T> Best<T> best(String code, Supplier<T> work) {
        if (warmed.add(code)) {
            JitMonitor.warmUp(() -> Objects.requireNonNull(work.get()));
        }
        long nanos = Long.MAX_VALUE;
        for (int run = 1; ; run++) {
            // Other settings take other paths, which the first node of the type has left cold.
            JitMonitor.awaitIdle();
            long start = System.nanoTime();
            T result = work.get();
            nanos = Math.min(nanos, System.nanoTime() - start);
            if (run == runs) {
                return new Best<>(result, nanos);
            }
        }
    }
}
