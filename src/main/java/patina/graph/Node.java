package patina.graph;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import patina.json.Json;
import patina.node.BadValueException;
import patina.node.Environment;
import patina.node.NodeType;
import patina.node.Param;
import patina.node.Values;
import patina.node.Version;
import patina.nodes.graph.LoadNode;
import patina.nodes.graph.StoreNode;
import patina.texture.Point;

/**
 * One use of a built-in node type or of a group.
 *
 * @param version which behaviour of its type the node has
 * @param at the top left corner on the canvas, unless the node has never been placed
 * @param params as they stand in the file, so that a value that is not understood survives a save
 * @param extra keys of the file that mean nothing to this version
 */
public record Node(
        String id,
        String type,
        int version,
        Optional<Point> at,
        Map<String, OutputPort> inputs,
        Map<String, Json> params,
        boolean bypass,
        Map<String, Json> extra) {
    public Node {
        Ids.require(id);
        inputs = SortedMaps.copy(inputs);
        params = SortedMaps.copy(params);
        extra = SortedMaps.copy(extra);
    }

    public static Node of(String id, String type) {
        return new Node(id, type, Version.FIRST, Optional.empty(), Map.of(), Map.of(), false, Map.of());
    }

    /** A node as the editor adds it: with the newest version of its type. */
    public static Node newest(String id, NodeType type) {
        return of(id, type.type()).withVersion(type.newestVersion());
    }

    public boolean is(NodeType nodeType) {
        return type.equals(nodeType.type());
    }

    public boolean isStoreOrLoad() {
        return is(StoreNode.TYPE) || is(LoadNode.TYPE);
    }

    /** The name that a load asks for, or that a store has. A store with a blank name uses its id. */
    public String storeName() {
        String name = value(is(StoreNode.TYPE) ? StoreNode.TYPE.name : LoadNode.TYPE.name);
        return name.isBlank() && is(StoreNode.TYPE) ? id : name;
    }

    /** The top left corner on the canvas, or the origin if the node has never been placed. */
    public Point place() {
        return at.orElse(Point.ORIGIN);
    }

    public Optional<OutputPort> input(String port) {
        return Optional.ofNullable(inputs.get(port));
    }

    /** What is wired to the first input of its type. */
    public Optional<OutputPort> firstInput(NodeType ownType) {
        return ownType.inputs().stream().findFirst().flatMap(first -> input(first.name()));
    }

    /** One value. The default stands in for one that is missing or bad. */
    public <T> T value(Param<T> param, Environment environment) {
        Json json = params.get(param.name());
        try {
            return json == null ? param.defaultValue() : environment.resolve(param, json);
        } catch (BadValueException e) {
            return param.defaultValue();
        }
    }

    /** A value that does not depend on the environment, such as a name, a path or a choice. */
    public <T> T value(Param<T> param) {
        return value(param, Environment.NONE);
    }

    /** The same as {@link #value}, as a file would hold it, so never an expression. */
    public <T> Json valueAsJson(Param<T> param, Environment environment) {
        return param.kind().write(value(param, environment));
    }

    public Values values(NodeType nodeType, Environment environment) {
        return environment.resolve(nodeType, version, params);
    }

    public Node withId(String other) {
        return new Node(other, type, version, at, inputs, params, bypass, extra);
    }

    public Node withType(String other) {
        return new Node(id, other, version, at, inputs, params, bypass, extra);
    }

    public Node withVersion(int other) {
        return new Node(id, type, other, at, inputs, params, bypass, extra);
    }

    /** Places are whole numbers, which keeps files tidy. */
    public Node movedTo(Point place) {
        return new Node(id, type, version, Optional.of(Rect.storable(place)), inputs, params, bypass, extra);
    }

    public Node withInputs(Map<String, OutputPort> others) {
        return new Node(id, type, version, at, others, params, bypass, extra);
    }

    public Node withInput(String port, OutputPort source) {
        return withInputs(SortedMaps.with(inputs, port, source));
    }

    public Node withoutInput(String port) {
        return withInputs(SortedMaps.without(inputs, port));
    }

    /** Leads each wire to another source, or cuts it. */
    public Node rewired(Function<OutputPort, Optional<OutputPort>> change) {
        Map<String, OutputPort> changed = new TreeMap<>();
        inputs.forEach((port, output) -> change.apply(output).ifPresent(source -> changed.put(port, source)));
        return changed.equals(inputs) ? this : withInputs(changed);
    }

    public Node withParams(Map<String, Json> others) {
        return new Node(id, type, version, at, inputs, others, bypass, extra);
    }

    public Node withParam(String name, Json value) {
        return withParams(SortedMaps.with(params, name, value));
    }

    /** A value equal to the default is left out of the file. */
    public <T> Node with(Param<T> param, T value) {
        return value.equals(param.defaultValue())
                ? withoutParam(param.name())
                : withParam(param.name(), param.kind().write(value));
    }

    public Node withoutParam(String name) {
        return withParams(SortedMaps.without(params, name));
    }

    public Node withBypass(boolean on) {
        return new Node(id, type, version, at, inputs, params, on, extra);
    }

    public Node withoutExtra(String key) {
        return new Node(id, type, version, at, inputs, params, bypass, SortedMaps.without(extra, key));
    }
}
