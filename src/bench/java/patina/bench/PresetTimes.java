package patina.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

    private record Timing(String preset, double millis) {}

    private PresetTimes() {}

    public static void main(String[] words) {
        Workers two = Machine.workers(2);
        List<String> presets = ShippedGraphs.PRESETS.names().stream()
                .filter(name -> Table.selects(words, name))
                .toList();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            presets.forEach(preset -> render(preset, SIDE, two).run());
        }
        System.out.println(Machine.describe());
        Table table = new Table("Preset", "Two threads, ms");
        List<Timing> timings = new ArrayList<>();
        for (String preset : presets) {
            double millis = Stopwatch.medianMillis(RUNS, render(preset, SIDE, two));
            table.row(preset, millis);
            timings.add(new Timing(preset, millis));
        }
        timings.sort(Comparator.comparingDouble(Timing::millis));
        printScaling(timings.get(timings.size() / 2), Machine.workers(1), two);
    }

    /** The ceiling is what the second core adds when two renders share nothing and never wait for each other. */
    private static void printScaling(Timing median, Workers one, Workers two) {
        Runnable single = render(median.preset(), SIDE, one);
        // In turns, so that a slow spell of the machine falls on all three.
        double[][] runs = new double[3][RUNS];
        for (int run = 0; run < RUNS; run++) {
            runs[0][run] = Stopwatch.millis(single);
            runs[1][run] = Stopwatch.millis(render(median.preset(), SIDE, two));
            runs[2][run] = Stopwatch.millis(() -> two.forEach(2, copy -> single.run()));
        }
        double alone = Stopwatch.median(DoubleStream.of(runs[0]));
        double together = Stopwatch.median(DoubleStream.of(runs[1]));
        Table summary = new Table("Median preset (" + median.preset() + ")", "Figure");
        summary.row("Two threads, ms", median.millis());
        summary.row("Speed-up over one thread", alone / together);
        summary.row("Ceiling", 2 * alone / Stopwatch.median(DoubleStream.of(runs[2])));
        summary.row(
                "Time at 4096 over 1024", Stopwatch.medianMillis(3, render(median.preset(), 4 * SIDE, two)) / together);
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
