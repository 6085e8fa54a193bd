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
import patina.export.Layer;
import patina.export.Layers;
import patina.export.MaterialOutputs;
import patina.export.Target;
import patina.graph.Graph;
import patina.graph.GraphPaths;
import patina.graph.Link;
import patina.graph.Node;
import patina.ops.graph.OutputNode;
import patina.texture.Frame;
import patina.texture.Size;
import patina.work.Workers;

/**
 * One export from the editor, which can be run again as the graph changes.
 *
 * @param single one picture to write in place of the output nodes
 * @param width in place of the graph's; the height keeps the graph's proportions
 */
public record ExportOrder(ExportSettings settings, Optional<Link> single, OptionalInt width) {
    public Size sizeFor(Size size) {
        int wide = width.orElse(size.width());
        long high = Math.round((double) wide * size.height() / size.width());
        return new Size(wide, (int) Math.max(1, Math.min(Size.MAX_SIDE, high)));
    }

    /** The files that {@link #run} would write. Throws {@link FileException} for a name that no file can have. */
    public List<Path> files(Graph graph, Workers workers) {
        List<Node> outputs = single.map(link -> List.of(Layers.outputFor(graph, link)))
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
        Plan plan = Plan.of(graph, folder);
        Frame frame = new Frame(sizeFor(graph.size()), workers);
        // At another size the cache has nothing to offer, and filling it would push out what the editor uses.
        Evaluator evaluator = frame.size().equals(graph.size()) ? cached : Evaluator.oneOff();
        ExportProgress stages = new ExportProgress(progress);
        List<Layer> layers = single.isPresent()
                ? List.of(Layers.renderOne(plan, single.get(), evaluator, frame, stages::rendering))
                : Layers.render(plan, evaluator, frame, stages::rendering);
        return Exporter.write(layers, settings, GraphPaths.files(graph, folder), workers, stages::writing);
    }
}
