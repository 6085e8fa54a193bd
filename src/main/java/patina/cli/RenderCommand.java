package patina.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patina.eval.Evaluator;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.export.ExportProgress;
import patina.export.ExportSettings;
import patina.export.Exporter;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.library.GraphSource;
import patina.node.Names;
import patina.texture.RenderContext;
import patina.work.Workers;
import picocli.CommandLine;

/** {@code patina render}: exports graphs as PNG files, plain or packed for a game engine. */
@CommandLine.Command(description = "Writes a graph's outputs, or one node, as PNG files, and prints their paths.")
final class RenderCommand implements Callable<Integer> {
    private static final int MOST_VARIATIONS = 100_000;

    private static final String NO_ROLES = "no output has a role, so the material is empty; set the role of each output"
            + " node, such as color or normal";

    private final Terminal terminal;
    private final Map<String, GraphSource> namesTaken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** The graph that last wrote each file. Graphs "a" and "a_b" collide if they have outputs "b_c" and "c". */
    private final Map<String, GraphSource> writers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    @CommandLine.Parameters(paramLabel = "GRAPH", arity = "1..*", description = GraphOptions.GRAPH_HELP)
    private List<String> graphs = new ArrayList<>();

    @CommandLine.Option(
            names = {"-o", "--output"},
            paramLabel = "DIR|FILE.png",
            description = "The folder to write to (the current one), or with --node the file.")
    private Path output = Path.of("");

    @CommandLine.Option(
            names = "--node",
            paramLabel = "ID[.PORT]",
            description = "Writes this node alone. Of a material, a folder gets every map and a file the colour.")
    private @Nullable String node;

    @CommandLine.Option(
            names = "--target",
            paramLabel = "ENGINE",
            description = "What the files are for: plain (the default), gltf, glb, godot, unity, unity-hdrp, unreal,"
                    + " blender or materialx.")
    private String target = "plain";

    @CommandLine.Option(names = "--dither", description = "Trades banding for fine noise in 8-bit files.")
    private boolean dither;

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
        Target engine = GraphOptions.parseChoice("--target", target, Target.class);
        GraphOptions.requireWithin("--variations", variations == null ? 1 : variations, MOST_VARIATIONS);
        if (node != null && engine != Target.PLAIN) {
            throw new UsageException("--node writes one picture, so it cannot go with --target");
        }
        if (writesOneFile() && (node == null || graphs.size() > 1)) {
            throw new UsageException("-o names a PNG file, which needs --node and a single graph");
        }
        Workers workers = options.workers();
        return terminal.forEach(
                graphs.stream().map(GraphSource::new).toList(), source -> render(source, engine, workers));
    }

    private boolean writesOneFile() {
        return Names.fold(output.toString()).endsWith(".png") && !Files.isDirectory(output);
    }

    /** A plain export ignores roles, so it gets no warning about them. */
    private static List<String> materialWarnings(GraphOutputs outputs, Target engine) {
        if (engine == Target.PLAIN) {
            return List.of();
        }
        return outputs.byRole().isEmpty() ? List.of(NO_ROLES) : outputs.passedOver();
    }

    private GraphOutputs wanted(Plan plan) {
        if (node == null) {
            return plan.outputs();
        }
        OutputPort port = OutputPort.parse(node);
        return writesOneFile() ? GraphOutputs.ofPicture(plan, port) : GraphOutputs.ofPort(plan, port);
    }

    private void render(GraphSource source, Target engine, Workers workers) {
        Graph graph = options.read(source);
        GraphSource sameName = namesTaken.putIfAbsent(source.name(), source);
        if (sameName != null && !sameName.equals(source)) {
            throw new GraphException("its files would replace those of " + sameName.argument());
        }
        Set<Path> imported = GraphPaths.files(graph, source.folder());
        RenderContext context = new RenderContext(graph.size(), workers);
        for (int i = 0; i < (variations == null ? 1 : variations); i++) {
            Plan plan = GraphOptions.plan(graph.withSeed(graph.seed() + i), source);
            String suffix = variations == null ? "" : "_" + plan.graph().seed();
            var settings = new ExportSettings(output, source.name() + suffix, engine, options.depth(), dither);
            ExportProgress stages = new ExportProgress(terminal::progress);
            GraphOutputs wanted = wanted(plan);
            List<RenderedOutput> outputs =
                    OutputRenderer.render(plan, wanted, Evaluator.oneOff(), context, stages::rendering);
            if (i == 0) {
                terminal.warnings(source, plan, wanted.ports());
                materialWarnings(wanted, engine).forEach(message -> terminal.warning(source, message));
            }
            if (writesOneFile()) {
                Path file = output.resolveSibling(
                        String.valueOf(output.getFileName()).replaceFirst("\\.\\w+$", suffix + "$0"));
                Exporter.writeOne(outputs.get(0), file, settings, imported, workers);
                terminal.wrote(file);
            } else {
                Exporter.write(outputs, settings, imported, workers, stages::writing)
                        .forEach(file -> reportWritten(file, source));
            }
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
