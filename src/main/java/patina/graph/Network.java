package patina.graph;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patina.expression.Quantity;
import patina.json.Json;
import patina.node.Environment;
import patina.node.Names;
import patina.node.NodeType;
import patina.nodes.graph.StoreNode;

/**
 * Nodes wired together: the body of a graph or of a group.
 *
 * @param params the variables and the exposed parameters, in the order in which they are shown
 * @param extra keys of the file that mean nothing to this version
 */
public record Network(
        String description,
        Map<String, Node> nodes,
        List<NetworkParam> params,
        List<Look> looks,
        List<Frame> frames,
        Map<String, Json> extra) {
    public static final Network EMPTY = new Network("", Map.of(), List.of(), List.of(), List.of(), Map.of());

    public Network {
        nodes = SortedMaps.copy(nodes);
        params = List.copyOf(params);
        looks = List.copyOf(looks);
        frames = List.copyOf(frames);
        extra = SortedMaps.copy(extra);
    }

    public List<ExposedParam> exposed() {
        return paramsOf(ExposedParam.class);
    }

    public List<Variable> variables() {
        return paramsOf(Variable.class);
    }

    /** By their names. */
    public Map<String, String> helpOfVariables() {
        return variables().stream().collect(Collectors.toMap(Variable::name, Variable::help, (first, second) -> first));
    }

    public Optional<ExposedParam> findExposed(String name) {
        return exposed().stream().filter(param -> param.name().equals(name)).findFirst();
    }

    /** What its nodes' values are resolved against. It has this network's variables, and none from outside. */
    public Environment environment(Environment outer) {
        Map<String, Quantity> quantities = new TreeMap<>();
        variables().forEach(variable -> quantities.put(variable.name(), variable.quantity()));
        return outer.withVariables(SortedMaps.copy(quantities));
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
        return new Network(description, all, params, looks, frames, extra);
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
        return new Network(description, all, params, looks, frames, extra)
                .mapTargets(
                        target -> change.apply(target.node()).map(id -> new ExposedParam.Target(id, target.param())));
    }

    /** Replaces or drops each target of each exposed parameter. A parameter goes with its last target. */
    public Network mapTargets(Function<ExposedParam.Target, Optional<ExposedParam.Target>> change) {
        return withExposed(exposed().stream()
                .map(param -> param.withTargets(param.targets().stream()
                        .flatMap(target -> change.apply(target).stream())
                        .toList()))
                .filter(param -> !param.targets().isEmpty())
                .toList());
    }

    /** The exposed parameters, with only their targets among these nodes. */
    public List<ExposedParam> exposedOf(Set<String> ids) {
        return mapTargets(target -> Optional.of(target).filter(kept -> ids.contains(kept.node())))
                .exposed();
    }

    public Network mapNodes(UnaryOperator<Node> change) {
        return with(nodes.values().stream().map(change).toList());
    }

    /** Sets the variables that {@code values} names, and every target of the exposed parameters that it names. */
    public Network withExposedValues(Map<String, Json> values) {
        Map<String, Node> changed = new HashMap<>();
        for (ExposedParam param : exposed()) {
            Json value = values.getOrDefault(param.name(), new Json.Null());
            for (ExposedParam.Target target : param.targets()) {
                Node node = changed.getOrDefault(target.node(), nodes.get(target.node()));
                if (!(value instanceof Json.Null) && node != null) {
                    changed.put(node.id(), node.withParam(target.param(), value));
                }
            }
        }
        return (changed.isEmpty() ? this : with(changed.values())).mapParams(param -> {
            Json value = values.getOrDefault(param.name(), new Json.Null());
            return param instanceof Variable variable && !(value instanceof Json.Null)
                    ? variable.withValue(value)
                    : param;
        });
    }

    /** The variables keep their places among the parameters. */
    public Network withExposed(List<ExposedParam> others) {
        List<NetworkParam> all = new ArrayList<>(params);
        if (others.size() < exposed().size()) {
            Set<String> kept = others.stream().map(ExposedParam::name).collect(Collectors.toSet());
            all.removeIf(param -> param instanceof ExposedParam && !kept.contains(param.name()));
        }
        Iterator<ExposedParam> next = others.iterator();
        all.replaceAll(param -> param instanceof ExposedParam ? next.next() : param);
        next.forEachRemaining(all::add);
        return withParams(all);
    }

    /** The looks lose their values for a parameter that goes. */
    public Network withParams(List<NetworkParam> others) {
        Set<String> gone = params.stream().map(NetworkParam::name).collect(Collectors.toCollection(HashSet::new));
        others.forEach(param -> gone.remove(param.name()));
        List<Look> kept = looks.stream()
                .map(look -> look.mapParams(name -> gone.contains(name) ? Optional.empty() : Optional.of(name)))
                .toList();
        return new Network(description, nodes, others, kept, frames, extra);
    }

    /** It comes last. */
    public Network withParam(NetworkParam added) {
        return withParams(Stream.concat(params.stream(), Stream.of(added)).toList());
    }

    public Network withoutParam(String name) {
        return withParams(
                params.stream().filter(param -> !param.name().equals(name)).toList());
    }

    public Network mapParams(UnaryOperator<NetworkParam> change) {
        List<NetworkParam> changed = params.stream().map(change).toList();
        return changed.equals(params) ? this : withParams(changed);
    }

    /** The looks follow. Expressions do not. */
    public Network withParamRenamed(String name, String wanted) {
        return mapLooks(look -> look.mapParams(other -> Optional.of(other.equals(name) ? wanted : other)))
                .mapParams(param -> param.name().equals(name) ? param.withName(wanted) : param);
    }

    public Network withLooks(List<Look> others) {
        return new Network(description, nodes, params, others, frames, extra);
    }

    public Network mapLooks(UnaryOperator<Look> change) {
        return withLooks(looks.stream().map(change).toList());
    }

    public Network withFrames(List<Frame> others) {
        return new Network(description, nodes, params, looks, others, extra);
    }

    public Network withExtra(Map<String, Json> others) {
        return new Network(description, nodes, params, looks, frames, others);
    }

    public Network withoutExtra(String key) {
        return withExtra(SortedMaps.without(extra, key));
    }

    public Network withDescription(String other) {
        return new Network(other, nodes, params, looks, frames, extra);
    }

    private <P extends NetworkParam> List<P> paramsOf(Class<P> type) {
        return params.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
