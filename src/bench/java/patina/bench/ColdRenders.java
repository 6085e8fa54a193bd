package patina.bench;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import patina.document.ExportJob;
import patina.eval.Evaluator;
import patina.export.ExportOptions;
import patina.export.Target;
import patina.graph.Graph;
import patina.library.ShippedGraphs;

/**
 * Times the whole command {@code ./patina render preset:NAME} beside the same export in a Java that is warm. The
 * arguments name the presets. The working directory must be the project's root.
 */
public final class ColdRenders {
    private static final List<String> USUAL = List.of("sand-dunes", "marble", "peeling-painted-wood", "river-pebbles");
    private static final int RUNS = 3;

    private ColdRenders() {}

    public static void main(String[] names) throws IOException {
        List<String> presets = names.length == 0 ? USUAL : List.of(names);
        Path folder = Files.createDirectories(Path.of("target", "cold-renders"));
        // The first command may have to build Patina. All come before the warm exports, which keep the compiler busy.
        command(presets.get(0), folder);
        List<Double> cold = presets.stream()
                .map(preset ->
                        Stopwatch.median(DoubleStream.generate(() -> Stopwatch.millis(() -> command(preset, folder)))
                                .limit(RUNS)))
                .toList();
        System.out.println(Machine.describe());
        Table table = new Table("Preset", "Cold command, ms", "Warm export, ms", "Cold less twice warm, ms");
        for (int i = 0; i < presets.size(); i++) {
            Runnable export = export(presets.get(i), folder);
            Stopwatch.warmUp(export);
            double warm = Stopwatch.medianMillis(RUNS, export);
            table.row(presets.get(i), cold.get(i), warm, Math.round(cold.get(i) - 2 * warm));
        }
    }

    private static void command(String preset, Path folder) {
        Path launcher =
                Path.of(File.separatorChar == '\\' ? "patina.cmd" : "patina").toAbsolutePath();
        ProcessBuilder builder = new ProcessBuilder(
                        launcher.toString(), "render", "preset:" + preset, "-o", folder.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        try {
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException("the render of " + preset + " failed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Runnable export(String preset, Path folder) {
        Graph graph = ShippedGraphs.PRESETS.read(preset);
        ExportJob job = new ExportJob(ExportOptions.defaults(folder, Target.PLAIN), preset, Optional.empty());
        return () -> job.run(graph, Path.of(""), Evaluator.oneOff(), false, Machine.WORKERS, share -> {});
    }
}
