package patina.graph;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import patina.node.Environment;
import patina.texture.Size;

/**
 * Everything in a graph file. Groups are defined once, here, however deeply their uses nest.
 *
 * @param references the other graphs that its nodes use. They are no part of the file, and do not count for equality.
 */
public record Graph(Size size, int seed, Network body, Map<String, Network> groups, References references) {
    /** The limit also holds for the graph with all its groups expanded. */
    public static final int MAX_NODES = 100_000;

    public static final Graph EMPTY = new Graph(Size.square(1024), 0, Network.EMPTY, Map.of());

    public Graph {
        groups = SortedMaps.copy(groups);
    }

    public Graph(Size size, int seed, Network body, Map<String, Network> groups) {
        this(size, seed, body, groups, References.NONE);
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
        return with(List.of(nodes));
    }

    public Graph with(Collection<Node> nodes) {
        return withBody(body.with(nodes));
    }

    public Graph update(String id, UnaryOperator<Node> change) {
        return with(change.apply(node(id)));
    }

    public Graph without(Set<String> ids) {
        return withBody(body.without(ids));
    }

    /** Replaces the variable or the exposed parameter that has the same name. */
    public Graph withChanged(NetworkParam changed) {
        return withBody(body.mapParams(param -> param.name().equals(changed.name()) ? changed : param));
    }

    public Graph renamed(String id, String wanted) {
        if (!id.equals(wanted) && find(Ids.require(wanted)).isPresent()) {
            throw new GraphException("there is already a node called \"" + wanted + "\"");
        }
        return withBody(body.renamed(other -> Optional.of(other.equals(id) ? wanted : other)));
    }

    public Graph withSize(Size other) {
        return new Graph(other, seed, body, groups, references);
    }

    public Graph withSeed(int other) {
        return new Graph(size, other, body, groups, references);
    }

    public Graph withBody(Network other) {
        return new Graph(size, seed, other, groups, references);
    }

    public Graph withGroups(Map<String, Network> others) {
        return new Graph(size, seed, body, others, references);
    }

    public Graph withReferences(References others) {
        return others.equals(references) ? this : new Graph(size, seed, body, groups, others);
    }

    public Graph withGroup(String name, Network definition) {
        return withGroups(SortedMaps.with(groups, name, definition));
    }

    /** Changes the body and every group alike. */
    public Graph mapNetworks(UnaryOperator<Network> change) {
        Map<String, Network> changed = SortedMaps.mutable(groups);
        changed.replaceAll((name, group) -> change.apply(group));
        return new Graph(size, seed, change.apply(body), changed, references);
    }

    /** The group that a type stands for: one of the graph's own, or another graph. */
    public Optional<Network> definition(String type) {
        return type.startsWith(GroupType.PREFIX)
                ? GroupType.nameIn(type).map(groups::get)
                : references.definition(type);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Graph graph
                && size.equals(graph.size)
                && seed == graph.seed
                && body.equals(graph.body)
                && groups.equals(graph.groups);
    }

    @Override
    public int hashCode() {
        return Objects.hash(size, seed, body, groups);
    }
}
