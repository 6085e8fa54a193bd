package patina.testing;

import java.util.List;
import java.util.stream.Stream;
import patina.graph.Graph;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.json.Json;
import patina.layout.Diagram;
import patina.texture.Point;
import patina.texture.Size;

/** Graphs with places and wires, written briefly. */
public final class PlacedGraphs {
    private PlacedGraphs() {}

    /** Each node is "id type x y", and then "port=source" for each wire and "name:text" for each parameter. */
    public static Graph of(String... nodes) {
        return Graph.EMPTY
                .withSize(Size.square(32))
                .with(Stream.of(nodes).map(PlacedGraphs::node).toArray(Node[]::new));
    }

    /** Every wire, as "source>node.port". */
    public static List<String> wires(Graph graph) {
        return graph.nodes().stream()
                .flatMap(node -> node.inputs().entrySet().stream()
                        .map(input -> input.getValue() + ">" + node.id() + "." + input.getKey()))
                .toList();
    }

    /** The nodes that cover another. */
    public static List<String> overlapping(Graph graph) {
        Diagram diagram = new Diagram(graph);
        return diagram.shapes().keySet().stream()
                .filter(id -> diagram.nodesTouching(diagram.shape(id).bounds()).size() > 1)
                .toList();
    }

    private static Node node(String text) {
        String[] words = text.split(" ", -1);
        Node node =
                Node.of(words[0], words[1]).movedTo(new Point(Float.parseFloat(words[2]), Float.parseFloat(words[3])));
        for (int i = 4; i < words.length; i++) {
            String[] pair = words[i].split("[=:]", 2);
            node = words[i].contains("=")
                    ? node.withInput(pair[0], OutputPort.parse(pair[1]))
                    : node.withParam(pair[0], Json.of(pair[1]));
        }
        return node;
    }
}
