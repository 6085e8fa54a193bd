package patina.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes JSON in a fixed layout that is easy to read and gives small diffs. */
public final class JsonWriter {
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    private JsonWriter() {}

    static String line(Json value) {
        if (value instanceof Json.Text text) {
            return quote(text.value());
        }
        if (value instanceof Json.Array array) {
            return array.items().stream().map(Json::toString).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Json.Obj object) {
            return object.fields().entrySet().stream()
                    .map(field -> quote(field.getKey()) + ": " + field.getValue())
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return value.toString();
    }

    /** A whole file: an object has a field on each line, and a list of objects has an object on each line. */
    public static String document(Json value) {
        return block(value, "") + "\n";
    }

    private static String block(Json value, String indent) {
        String inner = indent + "  ";
        List<String> lines = new ArrayList<>();
        UnaryOperator<String> within =
                brackets -> brackets.charAt(0) + "\n" + String.join(",\n", lines) + "\n" + indent + brackets.charAt(1);
        if (value instanceof Json.Obj object && !object.fields().isEmpty()) {
            object.fields().forEach((name, field) -> lines.add(inner + quote(name) + ": " + block(field, inner)));
            return within.apply("{}");
        }
        if (value instanceof Json.Array array && array.items().stream().anyMatch(Json.Obj.class::isInstance)) {
            array.items().forEach(item -> lines.add(inner + item));
            return within.apply("[]");
        }
        return value.toString();
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        // Half a surrogate pair has no UTF-8, so it survives only as an escape.
        return LONE_SURROGATE
                .matcher(quoted.append('"'))
                .replaceAll(half ->
                        "\\\\u" + HexFormat.of().toHexDigits(half.group().charAt(0)));
    }
}
