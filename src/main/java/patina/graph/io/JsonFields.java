package patina.graph.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import patina.graph.GraphException;
import patina.json.Json;
import patina.json.JsonReader;
import patina.node.BadValueException;
import patina.node.Names;
import patina.node.ScalarJson;

/** One object of a graph file. Keys may be in any letter case, and every error gives the line and column. */
final class JsonFields {
    private final Json.Obj object;
    private final JsonReader reader;
    private final Map<String, Json> unread = new LinkedHashMap<>();
    private String subject = "";

    JsonFields(Json.Obj object, JsonReader reader) {
        this.object = object;
        this.reader = reader;
        object.fields().forEach((key, value) -> {
            if (unread.put(Names.fold(key), value) != null) {
                throw failure("duplicate key " + Json.of(key) + " (letter case does not count)");
            }
        });
    }

    /** Says what this object is in later error messages. */
    void about(String what) {
        subject = what + ": ";
    }

    <T> Optional<T> take(String key, Function<Json, T> read) {
        Json value = unread.remove(key);
        try {
            return value == null || value instanceof Json.Null ? Optional.empty() : Optional.of(read.apply(value));
        } catch (BadValueException | IllegalArgumentException e) {
            throw failure(Json.of(key) + ": " + e.getMessage());
        }
    }

    /** Leaves a value that cannot be read among the {@link #rest}, where it survives a save. */
    <T> Optional<T> takeIfReadable(String key, Function<Json, T> read) {
        try {
            Optional<T> value = Optional.ofNullable(unread.get(key)).map(read);
            unread.remove(key);
            return value;
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    <T> T require(String key, Function<Json, T> read) {
        return take(key, read).orElseThrow(() -> failure(Json.of(key) + " is missing"));
    }

    /** A list of objects, which may be left out. */
    <T> List<T> takeEach(String key, Function<JsonFields, T> read) {
        return take(
                        key,
                        json -> ScalarJson.list(json, 0, Integer.MAX_VALUE, "a list").stream()
                                .map(item -> read.apply(nested(item)))
                                .toList())
                .orElse(List.of());
    }

    /** An object of named values, which may be left out. */
    <T> Map<String, T> takeNamed(String key, Function<Json, T> read) {
        Map<String, T> values = new TreeMap<>();
        take(key, this::nested).ifPresent(named -> {
            named.subject = subject;
            for (String name : List.copyOf(named.unread.keySet())) {
                named.take(name, read).ifPresent(value -> values.put(name, value));
            }
        });
        return values;
    }

    /** An object's values as they stand, nulls included, by their keys in lower case. It may be left out. */
    Map<String, Json> takeObject(String key) {
        return take(key, this::nested).map(named -> named.unread).orElse(Map.of());
    }

    boolean has(String key) {
        return unread.containsKey(key);
    }

    JsonFields nested(Json json) {
        if (json instanceof Json.Obj inner) {
            return new JsonFields(inner, reader);
        }
        throw ScalarJson.expected("an object", json);
    }

    /** The fields that have not been taken, spelled as in the file. */
    Map<String, Json> rest() {
        Map<String, Json> rest = new TreeMap<>(object.fields());
        rest.keySet().removeIf(key -> !has(Names.fold(key)));
        return rest;
    }

    /** Runs a constructor, and adds this object's line and column to a {@link GraphException} that it throws. */
    <T> T build(Supplier<T> constructor) {
        try {
            return constructor.get();
        } catch (GraphException e) {
            throw failure(String.valueOf(e.getMessage()));
        }
    }

    GraphException failure(String cause) {
        return new GraphException(reader.placeOf(object) + ": " + subject + cause);
    }
}
