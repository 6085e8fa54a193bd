package patina.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import patina.eval.Evaluator;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.export.ExportOptions;
import patina.export.ExportProgress;
import patina.export.ExportSettings;
import patina.export.Exporter;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/**
 * One export from the editor, which can be run again as the graph changes.
 *
 * @param graphName what the files are named after, unless the options name the material
 * @param single one picture or material to write in place of the output nodes
 */
public record ExportJob(ExportOptions options, String graphName, Optional<OutputPort> single) {
    /** Of a texture with four planes. */
    private static final long BYTES_PER_PIXEL = 4L * Short.BYTES;

    /** A guess at how many textures a render holds at once, besides the finished outputs. */
    private static final int WORKING_TEXTURES = 4;

    /** The files that {@link #run} would write. Throws {@link FileException} or {@link GraphException}. */
    public List<Path> files(Plan plan, Workers workers) {
        return Exporter.filesFor(outputsOf(plan), settingsFor(plan.graph()), workers);
    }

    /** Whether it would write nothing, or a material with no map in it. */
    public boolean isEmptyFor(Graph graph) {
        if (single.isPresent()) {
            return false;
        }
        return options.target() == Target.PLAIN
                ? graph.body().ofType(OutputNode.TYPE).isEmpty()
                : GraphOutputs.outline(graph).byRole().isEmpty();
    }

    /**
     * Any thread may run it. Throws {@link RenderException} or {@link FileException}; gives the files written.
     *
     * @param onlyChanged whether to leave alone the files that are already right
     */
    public List<Path> run(
            Graph graph, Path folder, Evaluator cached, boolean onlyChanged, Workers workers, DoubleConsumer progress) {
        Plan plan = Plan.of(graph, folder);
        RenderContext context = new RenderContext(sizeFor(graph), workers);
        if (context.size().equals(graph.size())) {
            return write(plan, cached, context, onlyChanged, progress);
        }
        // At another size the cache has nothing to offer, so the export bypasses it and takes memory from it.
        int outputs = outputsOf(plan).all().size();
        long bytes = BYTES_PER_PIXEL * context.size().pixels() * (outputs + WORKING_TEXTURES);
        return cached.budget()
                .withReserved(bytes, () -> write(plan, Evaluator.oneOff(), context, onlyChanged, progress));
    }

    private Size sizeFor(Graph graph) {
        return ExportOptions.scaled(graph.size(), options.width());
    }

    private ExportSettings settingsFor(Graph graph) {
        return (single.isPresent() ? options.unpacked() : options)
                .settings(graphName, sizeFor(graph), graph.seed(), false);
    }

    private GraphOutputs outputsOf(Plan plan) {
        return single.map(port -> GraphOutputs.ofPort(plan, port)).orElseGet(plan::outputs);
    }

    private List<Path> write(
            Plan plan, Evaluator evaluator, RenderContext context, boolean onlyChanged, DoubleConsumer progress) {
        ExportProgress stages = new ExportProgress(progress);
        List<RenderedOutput> outputs =
                OutputRenderer.render(plan, outputsOf(plan), evaluator, context, stages::rendering);
        return Exporter.write(
                outputs,
                settingsFor(plan.graph()),
                GraphPaths.files(plan.graph(), plan.folder()),
                onlyChanged,
                context.workers(),
                stages::writing);
    }
}
