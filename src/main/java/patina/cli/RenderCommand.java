package patina.cli;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patina.eval.Evaluator;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.eval.TextureCache;
import patina.export.ExportOptions;
import patina.export.ExportProgress;
import patina.export.ExportSettings;
import patina.export.Exporter;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.export.SavedExport;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.library.GraphSource;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;
import picocli.CommandLine;

/** {@code patina render}: exports graphs as image files, plain or packed for a game engine. */
@CommandLine.Command(description = "Writes a graph's outputs, or one node, as image files, and prints their paths.")
final class RenderCommand implements Callable<Integer> {
    private static final int MOST_VARIATIONS = 100_000;

    private static final String NO_ROLES = "no output has a role, so the material is empty; set the role of each output"
            + " node, such as color or normal";

    private final Terminal terminal;
    private final Map<GraphSource, FileWatch> watches = new LinkedHashMap<>();
    private final Map<String, GraphSource> namesTaken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The graph that last wrote each file. Graphs "a" and "a_b" collide if they have outputs "b_c" and "c". */
    private final Map<String, GraphSource> writers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    @CommandLine.Parameters(paramLabel = "GRAPH", arity = "1..*", description = GraphOptions.GRAPH_HELP)
    private List<String> graphs = new ArrayList<>();

    @CommandLine.Mixin
    private ExportFlags flags = new ExportFlags();

    @CommandLine.Option(
            names = "--saved",
            description = "Uses the graph's export settings. Other options win over them.")
    private boolean saved;

    @CommandLine.Option(
            names = "--watch",
            description = "Renders again whenever the graph or a file that it reads changes, until Ctrl+C.")
    private boolean watch;

    @CommandLine.Option(
            names = "--variations",
            paramLabel = "N",
            description = "Writes N seeds, counting up from the graph's, each with its seed in its file names.")
    private @Nullable Integer variations;

    @CommandLine.Mixin
    private GraphOptions options = new GraphOptions();

    RenderCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        options.validate();
        flags.validate(graphs.size(), options.depth());
        GraphOptions.requireWithin("--variations", variations == null ? 1 : variations, MOST_VARIATIONS);
        Workers workers = options.workers();
        List<GraphSource> sources = graphs.stream().map(GraphSource::new).toList();
        if (watch) {
            return keepRendering(sources, workers);
        }
        return terminal.forEach(sources, source -> render(source, Evaluator.oneOff(), workers));
    }

    /** A graph that fails is reported, and tried again at its next change. Only an interrupt ends it. */
    private int keepRendering(List<GraphSource> sources, Workers workers) {
        sources.forEach(source -> watches.put(source, new FileWatch()));
        TextureCache cache = TextureCache.forEditing();
        Evaluator evaluator = new Evaluator(cache);
        try {
            List<GraphSource> due = sources;
            while (true) {
                terminal.forEach(due, source -> render(source, evaluator, workers));
                Thread.sleep(FileWatch.INTERVAL.toMillis());
                due = watches.entrySet().stream()
                        .filter(each -> each.getValue().poll())
                        .map(Map.Entry::getKey)
                        .toList();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        } finally {
            cache.close();
        }
    }

    /** A plain export ignores roles, so it gets no warning about them. */
    private static List<String> materialWarnings(GraphOutputs outputs, Target engine) {
        if (engine == Target.PLAIN) {
            return List.of();
        }
        return outputs.byRole().isEmpty() ? List.of(NO_ROLES) : outputs.passedOver();
    }

    private GraphOutputs wanted(Plan plan) {
        return flags.node()
                .map(OutputPort::parse)
                .map(port -> flags.oneFile().isPresent()
                        ? GraphOutputs.ofPicture(plan, port)
                        : GraphOutputs.ofPort(plan, port))
                .orElseGet(plan::outputs);
    }

    private ExportOptions exportOptions(Graph graph, GraphSource source) {
        if (!saved) {
            return flags.over(ExportOptions.defaults(Path.of(""), Target.PLAIN), options.depth());
        }
        ExportOptions stored = SavedExport.read(graph, source.folder())
                .orElseThrow(
                        () -> new GraphException("it has no saved export settings; export and save it in the editor"));
        SavedExport.unknownKeys(graph).forEach(message -> terminal.warning(source, message));
        if (!flags.namesOutput() && !GraphPaths.real(stored.folder()).startsWith(GraphPaths.real(source.folder()))) {
            terminal.error(source.argument() + ": writing to " + stored.folder() + ", outside the graph's folder");
        }
        return flags.over(stored, options.depth());
    }

    private void render(GraphSource source, Evaluator evaluator, Workers workers) {
        Optional<FileWatch> files = Optional.ofNullable(watches.get(source));
        files.ifPresent(each -> each.add(source.file().stream().toList()));
        Graph graph = options.read(source);
        Set<Path> imported = GraphPaths.files(graph, source.folder());
        files.ifPresent(each -> each.add(imported));
        ExportOptions export = exportOptions(graph, source);
        Size size = options.setsSize() ? graph.size() : ExportOptions.scaled(graph.size(), export.width());
        refuseSameNames(source, export, size, graph.seed());
        RenderContext context = new RenderContext(size, workers);
        for (int i = 0; i < (variations == null ? 1 : variations); i++) {
            Plan plan = GraphOptions.plan(graph.withSize(size).withSeed(graph.seed() + i), source);
            int seed = plan.graph().seed();
            ExportSettings settings = export.settings(source.name(), size, seed, variations != null);
            ExportProgress stages = new ExportProgress(terminal::progress);
            GraphOutputs wanted = wanted(plan);
            List<RenderedOutput> outputs = OutputRenderer.render(plan, wanted, evaluator, context, stages::rendering);
            if (i == 0) {
                terminal.warnings(source, plan, wanted.ports());
                materialWarnings(wanted, export.target()).forEach(message -> terminal.warning(source, message));
            }
            flags.oneFile()
                    .map(file -> variations == null ? file : numbered(file, seed))
                    .map(file -> Exporter.writeOne(outputs.get(0), file, settings, imported, watch, workers))
                    .orElseGet(() -> Exporter.write(outputs, settings, imported, watch, workers, stages::writing))
                    .forEach(file -> reportWritten(file, source));
        }
    }

    private static Path numbered(Path file, int seed) {
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "_" + seed + "$0"));
    }

    /** Two graphs of a batch must not name their maps alike in one folder. */
    private void refuseSameNames(GraphSource source, ExportOptions export, Size size, int seed) {
        String names = export.settings(source.name(), size, seed, false).fileName("{map}");
        GraphSource other = namesTaken.putIfAbsent(GraphPaths.real(export.folder()) + "/" + names, source);
        if (other != null && !other.equals(source)) {
            throw new GraphException("its files would replace those of " + other.argument());
        }
    }

    private void reportWritten(Path file, GraphSource source) {
        terminal.wrote(file);
        GraphSource earlier = writers.put(Normalizer.normalize(file.toString(), Normalizer.Form.NFC), source);
        if (earlier != null && !earlier.equals(source)) {
            terminal.warning(
                    source,
                    file + " was also written for " + earlier.argument()
                            + " (letter case does not count); rename a graph or an output to keep both");
        }
    }
}
