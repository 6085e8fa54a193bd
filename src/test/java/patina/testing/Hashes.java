package patina.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.graph.Graph;
import patina.graph.Link;
import patina.graph.Types;
import patina.ops.graph.OutputNode;
import patina.texture.Frame;
import patina.texture.Texture;

/** Renders a graph into lines for {@link StoredLines}: a label, a link, and the hash of the link's picture. */
public final class Hashes {
    private Hashes() {}

    /** One line for each output of each node. The graph's paths start at the folder. */
    public static Stream<String> ofEveryNode(String label, Graph graph, Path folder) {
        Types types = Types.of(graph);
        Stream<Link> links = graph.nodes().stream()
                .flatMap(node -> types.of(node).orElseThrow().outputs().stream()
                        .map(output -> new Link(node.id(), output.name())));
        return of(label, graph, folder, links.toList());
    }

    /** One line for each {@code output} node. */
    public static Stream<String> ofOutputNodes(String label, Graph graph, Path folder) {
        Stream<Link> links = graph.body().ofType(OutputNode.TYPE).stream().map(node -> Link.to(node.id()));
        return of(label, graph, folder, links.toList());
    }

    private static Stream<String> of(String label, Graph graph, Path folder, List<Link> links) {
        List<Texture> pictures = Evaluator.oneOff()
                .renderAll(Plan.of(graph, folder), links, new Frame(graph.size(), Rig.WORKERS), share -> {});
        return IntStream.range(0, links.size())
                .mapToObj(i -> label + " " + links.get(i) + " " + Pictures.hash(pictures.get(i)));
    }
}
