package patina.graph;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import patina.node.Environment;
import patina.texture.Size;

/** Everything in a graph file. Groups are defined once, here, however deeply their uses nest. */
public record Graph(Size size, int seed, Network body, Map<String, Network> groups) {
    /** The limit also holds for the graph with all its groups expanded. */
    public static final int MAX_NODES = 100_000;

    public static final Graph EMPTY = new Graph(Size.square(1024), 0, Network.EMPTY, Map.of());

    public Graph {
        groups = SortedMaps.copy(groups);
    }

    /** What its nodes' values are resolved against, when its file lies in {@code folder}. */
    public Environment environment(Path folder) {
        return body.environment(new Environment(seed, size, folder));
    }

    /** For values that name no file. */
    public Environment environment() {
        return environment(Environment.NONE.folder());
    }

    /** In the order of their ids. */
    public Collection<Node> nodes() {
        return body.nodes().values();
    }

    public Optional<Node> find(String id) {
        return body.find(id);
    }

    public Node node(String id) {
        return body.node(id);
    }

    public String freshId(String wanted) {
        return Ids.fresh(wanted, body.nodes()::containsKey);
    }

    /** Adds nodes, or replaces those with the same ids. */
    public Graph with(Node... nodes) {
        return withBody(body.with(List.of(nodes)));
    }

    public Graph update(String id, UnaryOperator<Node> change) {
        return with(change.apply(node(id)));
    }

    public Graph without(Set<String> ids) {
        return withBody(body.without(ids));
    }

    public Graph renamed(String id, String wanted) {
        if (!id.equals(wanted) && find(Ids.require(wanted)).isPresent()) {
            throw new GraphException("there is already a node called \"" + wanted + "\"");
        }
        return withBody(body.renamed(other -> Optional.of(other.equals(id) ? wanted : other)));
    }

    public Graph withSize(Size other) {
        return new Graph(other, seed, body, groups);
    }

    public Graph withSeed(int other) {
        return new Graph(size, other, body, groups);
    }

    public Graph withBody(Network other) {
        return new Graph(size, seed, other, groups);
    }

    public Graph withGroups(Map<String, Network> others) {
        return new Graph(size, seed, body, others);
    }

    public Graph withGroup(String name, Network definition) {
        return withGroups(SortedMaps.with(groups, name, definition));
    }

    /** Changes the body and every group alike. */
    public Graph mapNetworks(UnaryOperator<Network> change) {
        Map<String, Network> changed = SortedMaps.mutable(groups);
        changed.replaceAll((name, group) -> change.apply(group));
        return new Graph(size, seed, change.apply(body), changed);
    }
}
