package patina.export;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.Problem;
import patina.eval.RenderException;
import patina.graph.Graph;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Renders a graph's output nodes. */
public final class OutputRenderer {
    private OutputRenderer() {}

    /** All or nothing: throws {@link RenderException} if there are none, or if any of them fails. */
    public static List<RenderedOutput> render(
            Plan plan, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        List<Node> outputs = plan.graph().body().ofType(OutputNode.TYPE);
        if (outputs.isEmpty()) {
            throw new RenderException(
                    List.of(Problem.failure("", "there is nothing to export: the graph has no output node")));
        }
        List<Texture> textures = evaluator.renderAll(plan, outputPorts(plan), context, progress);
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> of(outputs.get(i), textures.get(i)))
                .toList();
    }

    /** The port of each output node. */
    public static List<OutputPort> outputPorts(Plan plan) {
        return plan.graph().body().ofType(OutputNode.TYPE).stream()
                .map(node -> OutputPort.of(node.id()))
                .toList();
    }

    /** Renders one port of any node. Only an output node has a role. */
    public static RenderedOutput renderOne(
            Plan plan, OutputPort output, Evaluator evaluator, RenderContext context, DoubleConsumer progress) {
        Texture texture =
                evaluator.renderAll(plan, List.of(output), context, progress).get(0);
        return of(outputFor(plan.graph(), output), texture);
    }

    /** The output node that has this port. For any other node, a stand-in with no role, named after the port. */
    public static Node outputFor(Graph graph, OutputPort output) {
        return graph.find(output.node())
                .filter(node -> node.is(OutputNode.TYPE))
                .orElse(Node.of(Ids.from(output.toString(), "node"), OutputNode.TYPE.type()));
    }

    public static RenderedOutput of(Node output, Texture texture) {
        return new RenderedOutput(
                output.id(), output.value(OutputNode.TYPE.role), output.value(OutputNode.TYPE.convention), texture);
    }
}
