package patina.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.json.Json;
import patina.json.JsonWriter;
import patina.library.GraphSource;
import patina.simd.Rows;
import patina.simd.Simd;
import patina.texture.RenderContext;
import patina.work.Workers;
import picocli.CommandLine;

/** {@code patina profile}: prints the time that each node of a graph takes. */
@CommandLine.Command(description = "Times every node of a graph, with its inputs ready.")
final class ProfileCommand implements Callable<Integer> {
    private static final int MOST_RUNS = 10_000;

    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "GRAPH", description = GraphOptions.GRAPH_HELP)
    private String graph = "";

    @CommandLine.Option(names = "--runs", paramLabel = "N", description = "Takes the best of N computations (5).")
    private int runs = 5;

    @CommandLine.Option(names = "--json", description = "Prints the times as JSON.")
    private boolean json;

    @CommandLine.Mixin
    private GraphOptions options = new GraphOptions();

    ProfileCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        GraphOptions.requireWithin("--runs", runs, MOST_RUNS);
        return terminal.forEach(List.of(new GraphSource(graph)), this::profile);
    }

    private void profile(GraphSource source) {
        Plan plan = GraphOptions.plan(options.read(source), source);
        List<Problem> errors =
                plan.problems().stream().filter(problem -> !problem.isWarning()).toList();
        if (!errors.isEmpty()) {
            throw new RenderException(errors);
        }
        plan.warnings(plan.steps()).forEach(problem -> terminal.warning(source, problem));
        boolean vector = options.wantsSimd() && Simd.vector().isPresent();
        if (options.wantsSimd()) {
            Simd.problem().ifPresent(terminal::error);
        }
        Rows rows = vector ? Simd.warmed() : Simd.scalar();
        Workers workers = Workers.of(options.threads(), () -> rows);
        List<Profiler.Timing> timings = new Profiler(
                        plan, new RenderContext(plan.graph().size(), workers), runs, options.depth())
                .run(terminal::progress);
        terminal.clearProgress();
        if (json) {
            Json.Obj report = Json.object()
                    .with("simd", Json.of(vector))
                    .with("threads", workers.threads())
                    .with("nodes", Json.array(timings, ProfileCommand::json));
            terminal.out().print(JsonWriter.document(report));
            terminal.out().flush();
        } else {
            table(
                    timings,
                    plan.graph().size() + ", " + workers.threads() + " threads, " + (vector ? "vector" : "scalar"));
        }
    }

    private static Json json(Profiler.Timing timing) {
        Json.Obj json = Json.object()
                .with("id", timing.node().id())
                .with("type", timing.node().type())
                .with("ms", Json.of(Math.round(timing.nanos() / 100.0) / 1e4));
        return timing.bytes().isPresent() ? json.with("bytes", timing.bytes().getAsInt()) : json;
    }

    private void table(List<Profiler.Timing> timings, String conditions) {
        timings.stream()
                .sorted(Comparator.comparingLong(timing -> -timing.nanos()))
                .forEach(timing -> row(
                        timing.nanos(),
                        timing.node().id(),
                        timing.node().type()
                                + (timing.bytes().isPresent()
                                        ? ", PNG of " + timing.bytes().getAsInt() + " bytes"
                                        : "")));
        row(timings.stream().mapToLong(Profiler.Timing::nanos).sum(), "in all", conditions);
    }

    private void row(long nanos, String name, String note) {
        terminal.out().println(String.format(Locale.ROOT, "%9.2f ms  %-24s %s", nanos / 1e6, name, note));
    }
}
