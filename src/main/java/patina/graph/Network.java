package patina.graph;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import patina.json.Json;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.graph.StoreNode;

/**
 * Nodes wired together: the body of a graph or of a group.
 *
 * @param extra keys of the file that mean nothing to this version
 */
public record Network(
        String description,
        Map<String, Node> nodes,
        List<ExposedParam> exposed,
        List<Frame> frames,
        Map<String, Json> extra) {
    public static final Network EMPTY = new Network("", Map.of(), List.of(), List.of(), Map.of());

    public Network {
        nodes = SortedMaps.copy(nodes);
        exposed = List.copyOf(exposed);
        frames = List.copyOf(frames);
        extra = SortedMaps.copy(extra);
    }

    public Optional<Node> find(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    public Node node(String id) {
        return find(id).orElseThrow(() -> new GraphException(Names.unknown("node", id, nodes.keySet())));
    }

    public List<Node> ofType(NodeType type) {
        return nodes.values().stream().filter(node -> node.is(type)).toList();
    }

    /** The store nodes by their {@link Node#storeName}, in lower case. */
    public Map<String, List<Node>> stores() {
        return ofType(StoreNode.TYPE).stream().collect(Collectors.groupingBy(store -> Names.fold(store.storeName())));
    }

    /** Adds nodes, or replaces those with the same ids. */
    public Network with(Collection<Node> changed) {
        Map<String, Node> all = SortedMaps.mutable(nodes);
        changed.forEach(node -> all.put(node.id(), node));
        return new Network(description, all, exposed, frames, extra);
    }

    /** Also cuts the wires from these nodes, and forgets their exposed parameters. */
    public Network without(Set<String> ids) {
        return renamed(id -> ids.contains(id) ? Optional.empty() : Optional.of(id));
    }

    /** Gives each node another id, or drops it. Wires and exposed parameters follow. */
    public Network renamed(Function<String, Optional<String>> change) {
        Map<String, Node> all = new TreeMap<>();
        for (Node node : nodes.values()) {
            Node rewired = node.rewired(output -> change.apply(output.node()).map(output::withNode));
            change.apply(node.id()).ifPresent(id -> all.put(id, id.equals(node.id()) ? rewired : rewired.withId(id)));
        }
        return new Network(description, all, exposed, frames, extra)
                .mapTargets(
                        target -> change.apply(target.node()).map(id -> new ExposedParam.Target(id, target.param())));
    }

    /** Replaces or drops each target of each exposed parameter. A parameter goes with its last target. */
    public Network mapTargets(Function<ExposedParam.Target, Optional<ExposedParam.Target>> change) {
        return withExposed(exposed.stream()
                .map(param -> param.withTargets(param.targets().stream()
                        .flatMap(target -> change.apply(target).stream())
                        .toList()))
                .filter(param -> !param.targets().isEmpty())
                .toList());
    }

    /** The exposed parameters, with only their targets among these nodes. */
    public List<ExposedParam> exposedOf(Set<String> ids) {
        return mapTargets(target -> Optional.of(target).filter(kept -> ids.contains(kept.node()))).exposed;
    }

    public Network mapNodes(UnaryOperator<Node> change) {
        return with(nodes.values().stream().map(change).toList());
    }

    /** Sets every target of the exposed parameters that {@code values} names. */
    public Network withExposedValues(Map<String, Json> values) {
        Map<String, Node> changed = new HashMap<>();
        for (ExposedParam param : exposed) {
            Json value = values.getOrDefault(param.name(), new Json.Null());
            for (ExposedParam.Target target : param.targets()) {
                Node node = changed.getOrDefault(target.node(), nodes.get(target.node()));
                if (!(value instanceof Json.Null) && node != null) {
                    changed.put(node.id(), node.withParam(target.param(), value));
                }
            }
        }
        return changed.isEmpty() ? this : with(changed.values());
    }

    public Network withExposed(List<ExposedParam> others) {
        return new Network(description, nodes, others, frames, extra);
    }

    public Network withFrames(List<Frame> others) {
        return new Network(description, nodes, exposed, others, extra);
    }

    public Network withExtra(Map<String, Json> others) {
        return new Network(description, nodes, exposed, frames, others);
    }

    public Network withoutExtra(String key) {
        return withExtra(SortedMaps.without(extra, key));
    }

    public Network withDescription(String other) {
        return new Network(other, nodes, exposed, frames, extra);
    }
}
