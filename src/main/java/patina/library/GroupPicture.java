package patina.library;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import patina.eval.Evaluator;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.io.ReferencedGraphs;
import patina.node.Input;
import patina.node.NodeType;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.Workers;

/** Renders a small picture of a group that has no stored one. */
public final class GroupPicture {
    private static final Size SIZE = Size.square(160);

    private GroupPicture() {}

    /**
     * The first output of a graph's only node, with bricks in its first input. There is nothing if it cannot be
     * rendered. The graph's paths start at {@code folder}.
     */
    public static Optional<Texture> render(Graph fragment, Path folder, Workers workers) {
        Graph graph = ReferencedGraphs.attach(fragment, folder).withSize(SIZE);
        Node use = graph.nodes().iterator().next();
        List<Input> inputs =
                AvailableTypes.of(graph).of(use).map(NodeType::inputs).orElse(List.of());
        if (!inputs.isEmpty()) {
            Node sample = Node.of(graph.freshId("sample"), "bricks");
            graph = graph.with(sample, use.withInput(inputs.get(0).name(), OutputPort.of(sample.id())));
        }
        OutputPort output = OutputPort.of(use.id());
        return Optional.ofNullable(Evaluator.oneOff()
                        .render(Plan.forEditing(graph, folder), List.of(output), new RenderContext(SIZE, workers))
                        .get(output))
                .flatMap(Outcome::picture);
    }
}
