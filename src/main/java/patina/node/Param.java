package patina.node;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import patina.json.Json;

/** A parameter of a node type. It holds no value: it is the key to one in {@link Values}. */
public final class Param<T> {
    private final String name;
    private final ParamKind<T> kind;
    private final T defaultValue;
    private final String help;
    private final Map<String, T> starts = new LinkedHashMap<>();
    private Predicate<Values> condition = values -> true;

    public Param(String name, ParamKind<T> kind, T defaultValue, String help) {
        this.name = name;
        this.kind = kind;
        this.defaultValue = defaultValue;
        this.help = help;
    }

    /** Declares that this has an effect, and so is shown, only while {@code other} has one of these values. */
    public <V> Param<T> when(Param<V> other, Set<V> wanted) {
        return when(values -> wanted.contains(values.get(other)));
    }

    public <V> Param<T> when(Param<V> other, V wanted) {
        return when(other, Set.of(wanted));
    }

    public Param<T> when(Predicate<Values> applies) {
        condition = condition.and(applies);
        return this;
    }

    /** Declares a named value that the editor offers in a menu, as a starting point. */
    public Param<T> start(String label, T value) {
        starts.put(label, value);
        return this;
    }

    public String name() {
        return name;
    }

    public ParamKind<T> kind() {
        return kind;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** The default as a file would hold it. */
    public Json defaultJson() {
        return kind.write(defaultValue);
    }

    public String help() {
        return help;
    }

    public Map<String, T> starts() {
        return Collections.unmodifiableMap(starts);
    }

    public boolean appliesTo(Values values) {
        return condition.test(values);
    }

    @Override
    public String toString() {
        return name;
    }
}
