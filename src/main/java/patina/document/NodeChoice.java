package patina.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.edit.Fragments;
import patina.graph.io.GraphFile;
import patina.graph.io.GraphPaths;
import patina.layout.AutoLayout;
import patina.library.GroupLibrary;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.Catalog;
import patina.nodes.graph.ImageNode;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.StoreNode;

/** An entry of the node library or the search: a node type, group or image that can be added to a graph.
 *
 * @param fragment one node, and any groups that it needs
 */
public record NodeChoice(String label, NodeType type, Graph fragment) {
    public static NodeChoice of(NodeType type) {
        String name = GroupType.nameIn(type.type()).orElse(type.type());
        return new NodeChoice(labelOf(type.type()), type, Fragments.of(Node.newest(name, type)));
    }

    /** What a type is called on screen. */
    public static String labelOf(String type) {
        return type.equals("hscb") ? "HSCB" : Names.label(GroupType.nameIn(type).orElse(type));
    }

    public static NodeChoice of(GroupLibrary.Entry group) {
        return new NodeChoice(Names.label(group.type().name()), group.type(), group.graph());
    }

    /** An image node for a file, named after it. */
    public static NodeChoice image(Path file, Path graphFolder) {
        Node blank = Node.newest(Ids.from(GraphFile.nameOf(file), "image"), ImageNode.TYPE);
        Node node = ImagePaths.assign(blank, GraphPaths.relative(file, graphFolder), graphFolder);
        return new NodeChoice(labelOf(node.type()), ImageNode.TYPE, Fragments.of(node));
    }

    /**
     * Family by family: the node types, a load for each store in view, the graph's groups and the library's. Groups
     * that would end up inside themselves are left out.
     */
    public static List<NodeChoice> allFor(Document document, List<GroupLibrary.Entry> library) {
        Graph graph = document.graph();
        List<NodeChoice> choices = new ArrayList<>();
        Catalog.standard().all().forEach(type -> choices.add(of(type)));
        for (Node store : graph.body().ofType(StoreNode.TYPE)) {
            String name = store.storeName();
            Node load = Node.newest("load-" + Ids.from(name, store.id()), LoadNode.TYPE)
                    .with(LoadNode.TYPE.name, name);
            choices.add(new NodeChoice("Load " + name, LoadNode.TYPE, Fragments.of(load)));
        }
        for (String name : graph.groups().keySet()) {
            Node use = Node.of(Ids.from(name, "group"), GroupType.PREFIX + name);
            Graph fragment = Fragments.extract(graph.withBody(Network.EMPTY).with(use), List.of(use.id()), List.of());
            if (document.openGroup().filter(fragment.groups()::containsKey).isEmpty()) {
                choices.add(new NodeChoice(
                        Names.label(name), document.types().of(use).orElseThrow(), fragment));
            }
        }
        for (GroupLibrary.Entry entry : library) {
            String name = entry.type().name();
            Network own = graph.groups().get(name);
            if (own == null) {
                choices.add(of(entry));
            } else if (!own.equals(
                    AutoLayout.placeMissing(entry.graph()).groups().get(name))) {
                choices.add(new NodeChoice(Names.label(name) + " (library)", entry.type(), entry.graph()));
            }
        }
        choices.sort(Comparator.comparing(choice -> choice.type().category()));
        return choices;
    }

    public boolean takesInput() {
        return !type.inputs().isEmpty();
    }
}
