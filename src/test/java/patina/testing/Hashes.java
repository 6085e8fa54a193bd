package patina.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.eval.Evaluator;
import patina.eval.GraphOutputs;
import patina.eval.Plan;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.OutputPort;
import patina.nodes.graph.OutputNode;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Renders a graph into lines for {@link StoredLines}: a label, a link, and the hash of the link's picture. */
public final class Hashes {
    private Hashes() {}

    /** One line for each output of each node, or each map of its material. Paths start at the folder. */
    public static Stream<String> ofEveryNode(String label, Graph graph, Path folder) {
        AvailableTypes types = AvailableTypes.of(graph);
        Stream<OutputPort> outputs = graph.nodes().stream()
                .flatMap(node -> types.of(node).orElseThrow().outputs().stream()
                        .map(output -> new OutputPort(node.id(), output.name())));
        return of(label, graph, folder, outputs.toList());
    }

    /** One line for each {@code output} node. */
    public static Stream<String> ofOutputNodes(String label, Graph graph, Path folder) {
        Stream<OutputPort> outputs =
                graph.body().ofType(OutputNode.TYPE).stream().map(node -> OutputPort.of(node.id()));
        return of(label, graph, folder, outputs.toList());
    }

    /** One line for each port, or for each map of its material. */
    public static Stream<String> of(String label, Graph graph, Path folder, List<OutputPort> ports) {
        Plan plan = Plan.of(graph, folder);
        List<OutputPort> outputs = ports.stream()
                .flatMap(port -> GraphOutputs.ofPort(plan, port).ports().stream())
                .toList();
        List<Texture> pictures = Evaluator.oneOff()
                .renderAll(plan, outputs, new RenderContext(graph.size(), NodeRig.WORKERS), share -> {});
        return IntStream.range(0, outputs.size())
                .mapToObj(i -> label + " " + outputs.get(i) + " " + Pictures.hash(pictures.get(i)));
    }
}
