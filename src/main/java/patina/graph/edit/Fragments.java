package patina.graph.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import patina.graph.ExposedParam;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.GroupUse;
import patina.graph.Ids;
import patina.graph.Network;
import patina.graph.NetworkParam;
import patina.graph.Node;
import patina.graph.Rect;
import patina.layout.AutoLayout;
import patina.layout.FrameGeometry;
import patina.texture.Point;

/** Parts of a graph as graphs of their own: what the clipboard holds, and what the library offers. */
public final class Fragments {
    private Fragments() {}

    /** A graph with a fragment in it, and the ids and frame indices that the fragment's parts got. */
    public record Pasted(Graph graph, List<String> nodes, List<Integer> frames) {}

    public static Graph of(Node node) {
        return Graph.EMPTY.with(node);
    }

    /**
     * Some nodes and frames, with their exposed parameters and the variables and groups that they use. Wires from other
     * nodes are left dangling.
     */
    public static Graph extract(Graph graph, Collection<String> ids, Collection<Integer> frames) {
        List<NetworkParam> params = new ArrayList<>(graph.body().exposedOf(Set.copyOf(ids)));
        params.addAll(VariableUses.usedBy(graph, ids));
        Network body = Network.EMPTY
                .with(ids.stream().map(graph::node).toList())
                .withParams(params)
                .withLooks(graph.body().withParams(params).looks().stream()
                        .filter(look -> !look.values().isEmpty())
                        .toList())
                .withFrames(frames.stream().map(graph.body().frames()::get).toList());
        return graph.withBody(body).withGroups(GroupUse.neededBy(body, graph.groups()));
    }

    /** Without the wires that come from outside it. */
    public static Graph closed(Graph fragment) {
        return fragment.withBody(fragment.body().renamed(id -> fragment.find(id).map(Node::id)));
    }

    /**
     * Adds a fragment with its top left corner at a point. Ids, and names of stores, variables and exposed
     * parameters, get a number if they are taken.
     */
    public static Pasted paste(Graph graph, Graph fragment, Point corner) {
        if (graph.nodes().size() + fragment.nodes().size() > Graph.MAX_NODES) {
            throw new GraphException("there would be more nodes than the limit of " + Graph.MAX_NODES);
        }
        PastedVariables variables = PastedVariables.of(graph, fragment);
        return pasteNodes(variables.graph(), variables.fragment(), corner);
    }

    private static Pasted pasteNodes(Graph graph, Graph fragment, Point corner) {
        Graph placed = StoreLoadEdits.withFreeNames(AutoLayout.placeMissing(fragment), graph);
        GroupDefinitions.Adopted adopted = GroupDefinitions.adopt(graph, placed);
        Map<String, String> ids = new LinkedHashMap<>();
        Set<String> taken = new HashSet<>(graph.body().nodes().keySet());
        taken.addAll(placed.body().nodes().keySet());
        for (Node node : placed.nodes()) {
            String id = graph.find(node.id()).isEmpty() ? node.id() : Ids.fresh(node.id(), taken::contains);
            taken.add(id);
            ids.put(node.id(), id);
        }
        Network added = adopted.nodes().renamed(id -> Optional.of(ids.getOrDefault(id, id)));
        Graph joined = FrameGeometry.added(
                adopted.graph().withBody(graph.body().with(added.nodes().values())), added.frames());
        for (ExposedParam exposed : added.exposed()) {
            // A node that keeps its id has been moved, and goes back to the parameter it left. A copy gets its own.
            boolean moved = exposed.targets().stream().allMatch(target -> ids.containsKey(target.node()));
            joined = moved && ExposedParamEdits.continues(joined, exposed)
                    ? ExposedParamEdits.merged(joined, exposed)
                    : ExposedParamEdits.added(joined, exposed, added.exposed());
        }
        List<Integer> frames = IntStream.range(
                        graph.body().frames().size(), joined.body().frames().size())
                .boxed()
                .toList();
        Point was = AutoLayout.extent(placed).map(Rect::corner).orElse(corner);
        float dx = Math.round(corner.x() - was.x());
        float dy = Math.round(corner.y() - was.y());
        return new Pasted(MoveEdits.moved(joined, ids.values(), frames, dx, dy), List.copyOf(ids.values()), frames);
    }
}
