package patina.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import patina.graph.AvailableTypes;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.graph.ReferenceTypes;
import patina.graph.edit.Fragments;
import patina.graph.edit.GroupCopies;
import patina.graph.io.GraphPaths;
import patina.graph.io.ReferencedGraphs;
import patina.node.NodeType;

/** Makes and changes the nodes of a document that refer to other graphs. Each may throw {@link GraphException}. */
public record ReferenceEdits(Document document) {

    /** A node that refers to a graph file, named after it. */
    public NodeChoice choiceFor(Path file) {
        NodeType type = usableType(file);
        Node node = Node.of(Ids.from(GroupType.shortName(type.type()), "graph"), type.type());
        return new NodeChoice(NodeChoice.labelOf(type.type()), type, Fragments.of(node));
    }

    /** The file that a node refers to, whether or not it exists. */
    public Optional<Path> fileOf(Node node) {
        return ReferencedGraphs.of(document.root(), document.folder()).file(node.type());
    }

    /** The node keeps its wires and values. Those that the other graph has no place for are marked as mistakes. */
    public void pointAt(String id, Path file) {
        String type = usableType(file).type();
        document.edit("Refer to another file", graph -> graph.update(id, node -> node.withType(type)));
    }

    public void embed(String id) {
        document.edit("Embed a copy", graph -> GroupCopies.embedded(graph, id, document.folder()));
    }

    /** Makes each new wire from a file name its port, because another output may come first once the file changes. */
    static Graph withPortsNamed(Graph before, Graph after) {
        if (after.nodes().stream().noneMatch(ReferenceEdits::usesFile)) {
            return after;
        }
        AvailableTypes types = AvailableTypes.of(after);
        return after.withBody(after.body().mapNodes(node -> {
            Map<String, OutputPort> old =
                    before.find(node.id()).map(Node::inputs).orElse(Map.of());
            return node.rewired(source -> Optional.of(
                    source.port().isEmpty() && !old.containsValue(source) ? named(source, after, types) : source));
        }));
    }

    private static OutputPort named(OutputPort first, Graph graph, AvailableTypes types) {
        return graph.find(first.node())
                .filter(ReferenceEdits::usesFile)
                .flatMap(types::of)
                .flatMap(type -> type.outputs().stream().findFirst())
                .map(output -> new OutputPort(first.node(), output.name()))
                .orElse(first);
    }

    private static boolean usesFile(Node node) {
        return node.type().startsWith(ReferenceTypes.FILE);
    }

    private NodeType usableType(Path file) {
        String type = ReferenceTypes.FILE + GraphPaths.relative(file, document.folder());
        ReferencedGraphs now = ReferencedGraphs.in(document.folder());
        Optional<Path> own = document.file().map(GraphPaths::real);
        if (Stream.concat(Stream.of(file), now.filesBehind(type).stream())
                .anyMatch(each -> own.equals(Optional.of(GraphPaths.real(each))))) {
            throw new GraphException(
                    file.getFileName() + " is this graph or refers to it, and a graph cannot contain itself");
        }
        NodeType found = AvailableTypes.of(Graph.EMPTY.withReferences(now))
                .find(type)
                .orElseThrow(() -> new GraphException(now.error(type).orElse(type)));
        if (found.outputs().isEmpty()) {
            throw new GraphException(file.getFileName() + " has no output node, so it cannot be used as a node");
        }
        return found;
    }
}
