package patina.json;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A JSON value. {@code toString} writes it on one line. */
public sealed interface Json {
    static Json of(String text) {
        return new Text(text);
    }

    static Json of(boolean value) {
        return new Bool(value);
    }

    static Json of(long value) {
        return new Num(BigDecimal.valueOf(value));
    }

    /** The shortest digits that read back as {@code value}, the same on every JDK. */
    static Json of(float value) {
        return new Num(new BigDecimal(NumberOutput.toString(value, true)));
    }

    static Json of(double value) {
        return new Num(new BigDecimal(NumberOutput.toString(value, true)));
    }

    static Json array(Json... items) {
        return new Array(List.of(items));
    }

    static Json array(List<? extends Json> items) {
        return new Array(List.copyOf(items));
    }

    /** An array with one value for each item. */
    static <T> Json array(Collection<T> items, Function<T, ? extends Json> write) {
        return array(items.stream().map(write).toList());
    }

    static Obj object() {
        return new Obj(Map.of());
    }

    record Text(String value) implements Json {
        @Override
        public String toString() {
            return JsonWriter.line(this);
        }
    }

    record Num(BigDecimal value) implements Json {
        public Num {
            value = value.stripTrailingZeros();
        }

        @Override
        public String toString() {
            return Math.abs((long) value.scale()) > 20 ? value.toString() : value.toPlainString();
        }
    }

    record Bool(boolean value) implements Json {
        @Override
        public String toString() {
            return String.valueOf(value);
        }
    }

    record Null() implements Json {
        @Override
        public String toString() {
            return "null";
        }
    }

    record Array(List<Json> items) implements Json {
        public Array {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return JsonWriter.line(this);
        }
    }

    /** Keeps its fields in the order they were given. */
    record Obj(Map<String, Json> fields) implements Json {
        public Obj {
            fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        }

        /** The field of this name, or else one that differs from it only in letter case. */
        public Optional<Json> find(String name) {
            return Optional.ofNullable(fields.get(name))
                    .or(() -> fields.entrySet().stream()
                            .filter(field -> field.getKey().equalsIgnoreCase(name))
                            .map(Map.Entry::getValue)
                            .findFirst());
        }

        public Obj with(String name, Json value) {
            Map<String, Json> more = new LinkedHashMap<>(fields);
            more.put(name, value);
            return new Obj(more);
        }

        public Obj with(String name, String text) {
            return with(name, of(text));
        }

        public Obj with(String name, long number) {
            return with(name, of(number));
        }

        @Override
        public String toString() {
            return JsonWriter.line(this);
        }
    }
}
