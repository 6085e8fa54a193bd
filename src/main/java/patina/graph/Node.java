package patina.graph;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import patina.json.Json;
import patina.op.BadValueException;
import patina.op.Declaration;
import patina.op.Param;
import patina.op.Values;
import patina.op.Version;
import patina.texture.Point;

/**
 * One use of an operator or a group.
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
        Map<String, Link> inputs,
        Map<String, Json> params,
        boolean bypass,
        Map<String, Json> extra) {
    public Node {
        Ids.require(id);
        inputs = Sorted.copy(inputs);
        params = Sorted.copy(params);
        extra = Sorted.copy(extra);
    }

    public static Node of(String id, String type) {
        return new Node(id, type, Version.FIRST, Optional.empty(), Map.of(), Map.of(), false, Map.of());
    }

    /** A node as the editor adds it: with the newest version of its type. */
    public static Node newest(String id, Declaration type) {
        return of(id, type.type()).withVersion(type.newestVersion());
    }

    public boolean is(Declaration declaration) {
        return type.equals(declaration.type());
    }

    public Point place() {
        return at.orElse(Point.ORIGIN);
    }

    public Optional<Link> input(String port) {
        return Optional.ofNullable(inputs.get(port));
    }

    /** The default stands in for a value that is missing or bad. */
    public <T> T value(Param<T> param) {
        Json json = params.get(param.name());
        try {
            return json == null ? param.defaultValue() : param.kind().read(json);
        } catch (BadValueException e) {
            return param.defaultValue();
        }
    }

    /** Every {@link #value} at once. */
    public Values values(Declaration declaration) {
        Values values = Values.DEFAULTS.withVersion(version);
        for (Param<?> param : declaration.params()) {
            values = params.containsKey(param.name()) ? including(values, param) : values;
        }
        return values;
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

    public Node withInputs(Map<String, Link> others) {
        return new Node(id, type, version, at, others, params, bypass, extra);
    }

    public Node withInput(String port, Link source) {
        return withInputs(Sorted.with(inputs, port, source));
    }

    public Node withoutInput(String port) {
        return withInputs(Sorted.without(inputs, port));
    }

    /** Leads each wire to another source, or cuts it. */
    public Node relinked(Function<Link, Optional<Link>> change) {
        Map<String, Link> changed = new TreeMap<>();
        inputs.forEach((port, link) -> change.apply(link).ifPresent(source -> changed.put(port, source)));
        return changed.equals(inputs) ? this : withInputs(changed);
    }

    public Node withParams(Map<String, Json> others) {
        return new Node(id, type, version, at, inputs, others, bypass, extra);
    }

    public Node withParam(String name, Json value) {
        return withParams(Sorted.with(params, name, value));
    }

    /** A value equal to the default is left out of the file. */
    public <T> Node with(Param<T> param, T value) {
        return value.equals(param.defaultValue())
                ? withoutParam(param.name())
                : withParam(param.name(), param.kind().write(value));
    }

    public Node withoutParam(String name) {
        return withParams(Sorted.without(params, name));
    }

    public Node withBypass(boolean on) {
        return new Node(id, type, version, at, inputs, params, on, extra);
    }

    public Node withoutExtra(String key) {
        return new Node(id, type, version, at, inputs, params, bypass, Sorted.without(extra, key));
    }

    private <T> Values including(Values values, Param<T> param) {
        return values.with(param, value(param));
    }
}
