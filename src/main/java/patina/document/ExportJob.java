package patina.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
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
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/**
 * One export from the editor, which can be run again as the graph changes.
 *
 * @param single one picture or material to write in place of the output nodes
 * @param width in place of the graph's; the height keeps the graph's proportions
 */
public record ExportJob(ExportSettings settings, Optional<OutputPort> single, OptionalInt width) {
    /** Of a texture with four planes. */
    private static final long BYTES_PER_PIXEL = 4L * Short.BYTES;

    /** A guess at how many textures a render holds at once, besides the finished outputs. */
    private static final int WORKING_TEXTURES = 4;

    public Size sizeFor(Size size) {
        int wide = width.orElse(size.width());
        long high = Math.round((double) wide * size.height() / size.width());
        return new Size(wide, (int) Math.max(1, Math.min(Size.MAX_SIDE, high)));
    }

    /** The files that {@link #run} would write. Throws {@link FileException} for a name that no file can have. */
    public List<Path> files(Graph graph, Path folder, Workers workers) {
        return Exporter.filesFor(outputsOf(Plan.of(graph, folder)), settings, workers);
    }

    /** Whether it would write nothing, or a material with no map in it. */
    public boolean isEmptyFor(Graph graph) {
        if (single.isPresent()) {
            return false;
        }
        return settings.target() == Target.PLAIN
                ? graph.body().ofType(OutputNode.TYPE).isEmpty()
                : GraphOutputs.outline(graph).byRole().isEmpty();
    }

    /** Any thread may run it. Throws {@link RenderException} or {@link FileException}; gives the files written. */
    public List<Path> run(Graph graph, Path folder, Evaluator cached, Workers workers, DoubleConsumer progress) {
        Plan plan = Plan.of(graph, folder);
        RenderContext context = new RenderContext(sizeFor(graph.size()), workers);
        if (context.size().equals(graph.size())) {
            return write(plan, cached, context, progress);
        }
        // At another size the cache has nothing to offer, so the export bypasses it and takes memory from it.
        int outputs = outputsOf(plan).all().size();
        long bytes = BYTES_PER_PIXEL * context.size().pixels() * (outputs + WORKING_TEXTURES);
        return cached.budget().withReserved(bytes, () -> write(plan, Evaluator.oneOff(), context, progress));
    }

    private GraphOutputs outputsOf(Plan plan) {
        return single.map(port -> GraphOutputs.ofPort(plan, port)).orElseGet(plan::outputs);
    }

    private List<Path> write(Plan plan, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        ExportProgress stages = new ExportProgress(progress);
        List<RenderedOutput> outputs =
                OutputRenderer.render(plan, outputsOf(plan), evaluator, context, stages::rendering);
        return Exporter.write(
                outputs, settings, GraphPaths.files(plan.graph(), plan.folder()), context.workers(), stages::writing);
    }
}
