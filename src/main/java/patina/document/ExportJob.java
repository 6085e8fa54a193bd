package patina.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.export.ExportProgress;
import patina.export.ExportSettings;
import patina.export.Exporter;
import patina.export.MaterialOutputs;
import patina.export.OutputRenderer;
import patina.export.RenderedOutput;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.io.GraphPaths;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/**
 * One export from the editor, which can be run again as the graph changes.
 *
 * @param single one picture to write in place of the output nodes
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
    public List<Path> files(Graph graph, Workers workers) {
        List<Node> outputs = single.map(output -> List.of(OutputRenderer.outputFor(graph, output)))
                .orElseGet(() -> graph.body().ofType(OutputNode.TYPE));
        return Exporter.filesFor(outputs, settings, workers);
    }

    /** Whether it would write nothing, or a material with no map in it. */
    public boolean isEmptyFor(Graph graph) {
        if (single.isPresent()) {
            return false;
        }
        return settings.target() == Target.PLAIN
                ? graph.body().ofType(OutputNode.TYPE).isEmpty()
                : MaterialOutputs.of(graph).isEmpty();
    }

    /** Any thread may run it. Throws {@link RenderException} or {@link FileException}; gives the files written. */
    public List<Path> run(Graph graph, Path folder, Evaluator cached, Workers workers, DoubleConsumer progress) {
        RenderContext context = new RenderContext(sizeFor(graph.size()), workers);
        if (context.size().equals(graph.size())) {
            return write(graph, folder, cached, context, progress);
        }
        // At another size the cache has nothing to offer, so the export bypasses it and takes memory from it.
        int outputs =
                single.isPresent() ? 1 : graph.body().ofType(OutputNode.TYPE).size();
        long bytes = BYTES_PER_PIXEL * context.size().pixels() * (outputs + WORKING_TEXTURES);
        return cached.budget().withReserved(bytes, () -> write(graph, folder, Evaluator.oneOff(), context, progress));
    }

    private List<Path> write(
            Graph graph, Path folder, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        Plan plan = Plan.of(graph, folder);
        ExportProgress stages = new ExportProgress(progress);
        List<RenderedOutput> outputs = single.isPresent()
                ? List.of(OutputRenderer.renderOne(plan, single.get(), evaluator, context, stages::rendering))
                : OutputRenderer.render(plan, evaluator, context, stages::rendering);
        return Exporter.write(outputs, settings, GraphPaths.files(graph, folder), context.workers(), stages::writing);
    }
}
