package patina.graph.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.graph.AvailableTypes;
import patina.graph.Dependencies;
import patina.graph.Graph;
import patina.graph.GraphException;
import patina.graph.Ids;
import patina.graph.InputPort;
import patina.graph.Node;
import patina.graph.OutputPort;
import patina.layout.NodeShape;
import patina.node.Names;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.StoreNode;
import patina.texture.Point;

/** Edits of stores and loads, which keep each load leading to its store. */
public final class StoreLoadEdits {
    private StoreLoadEdits() {}

    /** Renaming a store renames its loads too. Renaming a load only makes it read another store. */
    public static Graph renamed(Graph graph, String id, String name) {
        Node node = graph.node(id);
        List<Node> sameName = graph.body().stores().getOrDefault(Names.fold(name), List.of());
        if (name.isBlank()) {
            throw new GraphException("a store or a load needs a name");
        }
        if (node.is(LoadNode.TYPE)) {
            if (!sameName.isEmpty()
                    && new Dependencies(graph.body())
                            .downstream(List.of(id))
                            .contains(sameName.get(0).id())) {
                throw new GraphException("loading \"" + name + "\" here would make a loop");
            }
            return graph.with(node.with(LoadNode.TYPE.name, name));
        }
        if (sameName.stream().anyMatch(other -> !other.id().equals(id))) {
            throw new GraphException("there is already a store called \"" + name + "\"");
        }
        List<Node> loads = loadsOf(graph, id).stream()
                .map(load -> graph.node(load).with(LoadNode.TYPE.name, name))
                .toList();
        return graph.with(loads).with(node.with(StoreNode.TYPE.name, name));
    }

    /** Where a jump leads: from a store to its first load, on through the others, and from the last to the store. */
    public static Optional<String> next(Graph graph, String id) {
        Node node = graph.node(id);
        Optional<String> store =
                node.is(StoreNode.TYPE) ? Optional.of(id) : new Dependencies(graph.body()).storeOf(node);
        return store.flatMap(storeId -> {
            List<String> loads = loadsOf(graph, storeId);
            int following = loads.indexOf(id) + 1;
            return following < loads.size()
                    ? Optional.of(loads.get(following))
                    : Optional.of(storeId).filter(other -> !other.equals(id));
        });
    }

    /** Replaces the wire into an input with a load, and with a store too unless its source has one. */
    public static Graph replaceWire(Graph graph, InputPort input) {
        OutputPort source = input.source(graph).orElseThrow();
        Graph result = graph;
        Node store = WireEdits.fedBy(graph, source).stream()
                .map(fed -> graph.node(fed.node()))
                .filter(node -> node.is(StoreNode.TYPE) && !node.id().equals(input.node()))
                .findFirst()
                .orElse(null);
        if (store == null) {
            String name = freshName(graph, source.toString().replace('.', '-'));
            store = Node.newest(graph.freshId("store-" + name), StoreNode.TYPE)
                    .with(StoreNode.TYPE.name, name)
                    .withInput(StoreNode.TYPE.image.name(), source);
            Point beside = NodeShape.of(graph, source.node()).placeFor(NodeShape.of(store, AvailableTypes.of(graph)));
            result = MoveEdits.clearOfOthers(graph.with(store.movedTo(beside)), List.of(store.id()));
        }
        Node load = Node.newest(result.freshId("load-" + Ids.from(store.storeName(), store.id())), LoadNode.TYPE)
                .with(LoadNode.TYPE.name, store.storeName());
        result = result.with(load).update(input.node(), node -> node.withInput(input.port(), OutputPort.of(load.id())));
        return MoveEdits.before(result, load.id(), input);
    }

    /** Gives each store of {@code fragment} a name that is free in {@code graph}. */
    static Graph withFreeNames(Graph fragment, Graph graph) {
        Graph result = fragment;
        Set<String> taken = new HashSet<>(graph.body().stores().keySet());
        Set<String> own = fragment.body().stores().keySet();
        for (Node store : fragment.body().ofType(StoreNode.TYPE)) {
            String name = store.storeName();
            String fresh = taken.contains(Names.fold(name))
                    ? Ids.fresh(name, other -> taken.contains(Names.fold(other)) || own.contains(Names.fold(other)))
                    : name;
            taken.add(Names.fold(fresh));
            result = renamed(result, store.id(), fresh);
        }
        return result;
    }

    private static String freshName(Graph graph, String wanted) {
        Set<String> taken = graph.body().stores().keySet();
        return Ids.fresh(wanted, name -> taken.contains(Names.fold(name)));
    }

    private static List<String> loadsOf(Graph graph, String store) {
        Dependencies dependencies = new Dependencies(graph.body());
        return graph.body().ofType(LoadNode.TYPE).stream()
                .filter(load -> dependencies.storeOf(load).equals(Optional.of(store)))
                .map(Node::id)
                .toList();
    }
}
