package patina.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.library.ShippedGraphs;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/** How long each preset takes to render all its maps, warm and with no cache, and how that scales. */
public final class PresetTimes {
    private static final int SIDE = 1024;
    private static final int RUNS = 3;

    /** Rounds over all presets, after which the JIT compiler has little left to do. */
    private static final int WARM_UP_ROUNDS = 2;

    /**
     * Median times in milliseconds.
     *
     * @param apart half the time of two renders that have a thread each, share nothing and never wait for each other
     */
    private record Timing(String preset, double one, double two, double apart) {
        void print(Table table) {
            table.row(preset, two, one / two, one / apart, Math.round(100 * apart / two) + "%");
        }
    }

    private PresetTimes() {}

    /** With no words, the presets that the editor offers. Words may also select retired ones. */
    public static void main(String[] words) {
        Workers two = Machine.workers(2);
        ShippedGraphs shipped = ShippedGraphs.PRESETS;
        List<String> presets = (words.length == 0 ? shipped.names() : shipped.namesWithRetired())
                .stream().filter(name -> Table.selects(words, name)).toList();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            presets.forEach(preset -> render(preset, SIDE, two).run());
        }
        System.out.println(Machine.describe());
        Table table = new Table("Preset", "Two threads, ms", "Speed-up over one", "Ceiling", "Share of the ceiling");
        List<Timing> timings = new ArrayList<>();
        for (String preset : presets) {
            Timing timing = time(preset, Machine.workers(1), two);
            timing.print(table);
            timings.add(timing);
        }
        new Timing(
                        "Geometric mean of " + timings.size(),
                        mean(timings, Timing::one),
                        mean(timings, Timing::two),
                        mean(timings, Timing::apart))
                .print(table);
        timings.sort(Comparator.comparingDouble(Timing::two));
        Timing median = timings.get(timings.size() / 2);
        new Table("Median preset", "Two threads, ms", "Time at 4096 over 1024")
                .row(
                        median.preset(),
                        median.two(),
                        Stopwatch.medianMillis(RUNS, render(median.preset(), 4 * SIDE, two)) / median.two());
    }

    private static Timing time(String preset, Workers one, Workers two) {
        Runnable single = render(preset, SIDE, one);
        Runnable shared = render(preset, SIDE, two);
        // In turns, so that a slow spell of the machine falls on all three.
        double[][] runs = new double[3][RUNS];
        for (int run = 0; run < RUNS; run++) {
            runs[0][run] = Stopwatch.millis(single);
            runs[1][run] = Stopwatch.millis(shared);
            runs[2][run] = Stopwatch.millis(() -> two.forEach(2, copy -> single.run())) / 2;
        }
        return new Timing(
                preset,
                Stopwatch.median(DoubleStream.of(runs[0])),
                Stopwatch.median(DoubleStream.of(runs[1])),
                Stopwatch.median(DoubleStream.of(runs[2])));
    }

    private static double mean(List<Timing> timings, ToDoubleFunction<Timing> millis) {
        return Math.exp(timings.stream().mapToDouble(millis).map(Math::log).sum() / timings.size());
    }

    static List<OutputPort> outputsOf(Graph graph) {
        return graph.body().ofType(OutputNode.TYPE).stream()
                .map(node -> OutputPort.of(node.id()))
                .toList();
    }

    private static Runnable render(String preset, int side, Workers workers) {
        Graph graph = ShippedGraphs.PRESETS.read(preset);
        RenderContext context = new RenderContext(Size.square(side), workers);
        return () -> Evaluator.oneOff().renderAll(Plan.of(graph, Path.of("")), outputsOf(graph), context, share -> {});
    }
}
