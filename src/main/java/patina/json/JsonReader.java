package patina.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads JSON as people type it, with comments and trailing commas, and remembers where each object began. */
public final class JsonReader {
    public static final int MAX_DEPTH = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .build();

    /** The parts of Jackson's messages that are meant for programmers. */
    private static final Pattern TECHNICAL_DETAIL = Pattern.compile(
            " \\((code \\d+|for \\w+ starting at)[^)]*\\)|: enable `.*| \\(consider enabling.*|, from `.*`");

    private final IdentityHashMap<Json, JsonLocation> places = new IdentityHashMap<>();

    /** Throws {@link JsonException} unless {@code text} is exactly one value. */
    public static Json parse(String text) {
        return new JsonReader().read(text);
    }

    /** As {@link #parse}; afterwards {@link #placeOf} knows the objects in the result. */
    public Json read(String text) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() == null) {
                    throw failure(parser.currentLocation(), "it is empty");
                }
                Json value = value(parser, 1);
                if (parser.nextToken() != null) {
                    throw failure(parser.currentTokenLocation(), "more text follows the end of the JSON");
                }
                return value;
            } catch (JsonProcessingException e) {
                String cause = e.getOriginalMessage();
                throw failure(
                        parser.currentLocation(),
                        cause.contains("end-of-input")
                                ? "it is cut short"
                                : TECHNICAL_DETAIL.matcher(cause).replaceAll(""));
            } catch (NumberFormatException | ArithmeticException e) {
                throw failure(parser.currentTokenLocation(), "the number is too large");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "line 4, column 5", for an object that this reader has read. */
    public String placeOf(Json.Obj object) {
        return describe(places.getOrDefault(object, JsonLocation.NA));
    }

    private Json value(JsonParser parser, int depth) throws IOException {
        if (parser.currentToken().isStructStart() && depth > MAX_DEPTH) {
            throw failure(parser.currentTokenLocation(), "it nests deeper than the limit of " + MAX_DEPTH);
        }
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser, depth);
            case START_ARRAY -> array(parser, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> new Json.Num(parser.getDecimalValue());
            case VALUE_TRUE, VALUE_FALSE -> Json.of(parser.getBooleanValue());
            case VALUE_NULL -> new Json.Null();
            default -> Json.of(parser.getText());
        };
    }

    private Json object(JsonParser parser, int depth) throws IOException {
        JsonLocation start = parser.currentTokenLocation();
        Map<String, Json> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String name = parser.currentName();
            if (fields.containsKey(name)) {
                throw failure(parser.currentTokenLocation(), "duplicate key " + Json.of(name));
            }
            parser.nextToken();
            fields.put(name, value(parser, depth + 1));
        }
        Json object = new Json.Obj(fields);
        places.put(object, start);
        return object;
    }

    private Json array(JsonParser parser, int depth) throws IOException {
        List<Json> items = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            items.add(value(parser, depth + 1));
        }
        return new Json.Array(items);
    }

    private static JsonException failure(JsonLocation place, String cause) {
        return new JsonException(describe(place) + ": " + cause);
    }

    private static String describe(JsonLocation place) {
        return "line " + place.getLineNr() + ", column " + Math.max(1, place.getColumnNr());
    }
}
