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
    private static final int RUNS = 5;

    /** A compiler that is still busy takes its time from the second thread alone. */
    private static final int WARM_UP_ROUNDS = 5;

    /** The ceiling is what the second core adds when two renders share nothing and never wait for each other. */
    private record Timing(String preset, double alone, double together, double ceiling) {}

    private PresetTimes() {}

    public static void main(String[] words) {
        Workers one = Machine.workers(1);
        Workers two = Machine.workers(2);
        List<String> presets = ShippedGraphs.PRESETS.names().stream()
                .filter(name -> Table.selects(words, name))
                .toList();
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            presets.forEach(preset -> render(preset, SIDE, two).run());
        }
        System.out.println(Machine.describe());
        Table table = new Table("Preset", "One thread, ms", "Two threads, ms", "Speed-up", "Ceiling");
        List<Timing> timings = new ArrayList<>();
        for (String preset : presets) {
            Stopwatch.warmUp(render(preset, SIDE, one));
            // In turns, so that a slow spell of the machine falls on both.
            double[][] runs = new double[3][RUNS];
            for (int run = 0; run < RUNS; run++) {
                runs[0][run] = Stopwatch.millis(render(preset, SIDE, one));
                runs[1][run] = Stopwatch.millis(render(preset, SIDE, two));
                Runnable single = render(preset, SIDE, one);
                runs[2][run] = Stopwatch.millis(() -> two.forEach(2, copy -> single.run()));
            }
            double alone = Stopwatch.median(DoubleStream.of(runs[0]));
            double together = Stopwatch.median(DoubleStream.of(runs[1]));
            double ceiling = 2 * alone / Stopwatch.median(DoubleStream.of(runs[2]));
            table.row(preset, alone, together, alone / together, ceiling);
            timings.add(new Timing(preset, alone, together, ceiling));
        }
        timings.sort(Comparator.comparingDouble(Timing::together));
        Timing median = timings.get(timings.size() / 2);
        double speedUp = Stopwatch.median(timings.stream().mapToDouble(timing -> timing.alone() / timing.together()));
        double growth = Stopwatch.medianMillis(3, render(median.preset(), 4 * SIDE, two)) / median.together();
        Table summary = new Table("Measure", "Figure");
        summary.row("Median preset (" + median.preset() + "), ms", median.together());
        summary.row("Median speed-up", speedUp);
        summary.row("Median ceiling", Stopwatch.median(timings.stream().mapToDouble(Timing::ceiling)));
        summary.row("The median preset at 4096 over 1024", growth);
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
