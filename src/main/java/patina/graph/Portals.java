package patina.graph;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patina.op.Names;
import patina.ops.graph.Load;
import patina.ops.graph.Store;
import patina.texture.Point;

/** Edits of stores and loads, which keep each load leading to its store. */
public final class Portals {
    private Portals() {}

    public static boolean isPortal(Node node) {
        return node.is(Store.TYPE) || node.is(Load.TYPE);
    }

    /** The name that a store answers to, or that a load asks for. */
    public static String nameOf(Node node) {
        String name = node.value(node.is(Store.TYPE) ? Store.TYPE.name : Load.TYPE.name);
        return name.isBlank() && node.is(Store.TYPE) ? node.id() : name;
    }

    /** A store takes its loads along. A load only asks for another name. */
    public static Graph renamed(Graph graph, String id, String name) {
        Node node = graph.node(id);
        List<Node> namesakes = graph.body().stores().getOrDefault(Names.fold(name), List.of());
        if (name.isBlank()) {
            throw new GraphException("a store or a load needs a name");
        }
        if (node.is(Load.TYPE)) {
            if (!namesakes.isEmpty()
                    && new Dependencies(graph.body())
                            .downstream(List.of(id))
                            .contains(namesakes.get(0).id())) {
                throw new GraphException("loading \"" + name + "\" here would make a loop");
            }
            return graph.with(node.with(Load.TYPE.name, name));
        }
        if (namesakes.stream().anyMatch(other -> !other.id().equals(id))) {
            throw new GraphException("there is already a store called \"" + name + "\"");
        }
        List<Node> loads = loadsOf(graph, id).stream()
                .map(load -> graph.node(load).with(Load.TYPE.name, name))
                .toList();
        return graph.withBody(graph.body().with(loads)).with(node.with(Store.TYPE.name, name));
    }

    /** Where a jump leads: from a store to its first load, on through the others, and from the last to the store. */
    public static Optional<String> next(Graph graph, String id) {
        Node node = graph.node(id);
        Optional<String> store = node.is(Store.TYPE) ? Optional.of(id) : new Dependencies(graph.body()).storeOf(node);
        return store.flatMap(home -> {
            List<String> loads = loadsOf(graph, home);
            int following = loads.indexOf(id) + 1;
            return following < loads.size()
                    ? Optional.of(loads.get(following))
                    : Optional.of(home).filter(other -> !other.equals(id));
        });
    }

    /** Replaces the wire into a socket with a load, and with a store too unless its source has one. */
    public static Graph replaceWire(Graph graph, Socket socket) {
        Link source = socket.source(graph).orElseThrow();
        Graph result = graph;
        Node store = Wiring.fedBy(graph, source).stream()
                .map(fed -> graph.node(fed.node()))
                .filter(node -> node.is(Store.TYPE) && !node.id().equals(socket.node()))
                .findFirst()
                .orElse(null);
        if (store == null) {
            String name = freshName(graph, source.toString().replace('.', '-'));
            store = Node.newest(graph.freshId("store-" + name), Store.TYPE)
                    .with(Store.TYPE.name, name)
                    .withInput(Store.TYPE.image.name(), source);
            Point beside = Wiring.shape(graph, source.node()).placeFor(NodeShape.of(store, Types.of(graph)));
            result = Placing.clearOfOthers(graph.with(store.movedTo(beside)), List.of(store.id()));
        }
        Node load = Node.newest(result.freshId("load-" + Ids.from(nameOf(store), store.id())), Load.TYPE)
                .with(Load.TYPE.name, nameOf(store));
        result = result.with(load).update(socket.node(), node -> node.withInput(socket.port(), Link.to(load.id())));
        return Placing.before(result, load.id(), socket);
    }

    /** Gives each store of {@code fragment} a name that is free in {@code graph}. */
    static Graph withFreeNames(Graph fragment, Graph graph) {
        Graph result = fragment;
        Set<String> taken = new HashSet<>(graph.body().stores().keySet());
        Set<String> own = fragment.body().stores().keySet();
        for (Node store : fragment.body().ofType(Store.TYPE)) {
            String name = nameOf(store);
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
        Dependencies needs = new Dependencies(graph.body());
        return graph.body().ofType(Load.TYPE).stream()
                .filter(load -> needs.storeOf(load).equals(Optional.of(store)))
                .map(Node::id)
                .toList();
    }
}
