package patina.export;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import patina.eval.Evaluator;
import patina.eval.GraphOutput;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Renders a graph's outputs. All or nothing: throws {@link RenderException} if there are none, or if any fails. */
public final class OutputRenderer {
    private OutputRenderer() {}

    /** Those of all its output nodes. */
    public static List<RenderedOutput> render(
            Plan plan, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        return render(plan, plan.outputs(), evaluator, context, progress);
    }

    public static List<RenderedOutput> render(
            Plan plan, GraphOutputs wanted, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        List<GraphOutput> outputs = wanted.all();
        if (outputs.isEmpty()) {
            String reason = wanted.hasEmptyMaterial() ? "the material has no map" : "the graph has no output node";
            throw new RenderException(List.of(Problem.failure("", "there is nothing to export: " + reason)));
        }
        List<Texture> textures = evaluator.renderAll(plan, wanted.ports(), context, progress);
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> RenderedOutput.of(outputs.get(i), textures.get(i)))
                .toList();
    }
}
