package patina.graph.edit;

import java.nio.file.Path;
import patina.graph.Graph;
import patina.graph.GroupType;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.Node;
import patina.graph.io.GraphPaths;
import patina.graph.io.ReferencedGraphs;
import patina.layout.AutoLayout;
import patina.node.Names;

/** Copies a whole graph into another as a group. */
public final class GroupCopies {
    private GroupCopies() {}

    /** A graph whose body is one node, which uses the body of {@code source} as a group. */
    public static Graph asGroup(String wanted, Graph source) {
        String name = Ids.fresh(wanted, source.groups()::containsKey);
        return source.withGroup(name, source.body())
                .withBody(Network.EMPTY)
                .with(Node.of(name, GroupType.PREFIX + name));
    }

    /** Makes a reference use a group that is a copy of its graph. Further references in that graph stay. */
    public static Graph embedded(Graph graph, String id, Path folder) {
        Node use = graph.node(id);
        Graph source = ReferencedGraphs.of(graph, folder).graph(use.type());
        Graph copy = asGroup(Ids.from(Names.fold(GroupType.shortName(use.type())), "group"), source);
        GroupDefinitions.Adopted adopted =
                GroupDefinitions.adopt(graph, AutoLayout.placeMissing(GraphPaths.moved(copy, folder, folder)));
        String type = adopted.nodes().nodes().values().iterator().next().type();
        return adopted.graph().with(use.withType(type));
    }
}
