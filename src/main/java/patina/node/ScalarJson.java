package patina.node;

import java.math.BigDecimal;
import java.util.List;
import patina.json.Json;

/** Reads simple JSON values as people type them, or throws {@link BadValueException} with what was expected. */
public final class ScalarJson {
    private static final int LONGEST_QUOTE = 60;

    private ScalarJson() {}

    public static float real(Json json, float min, float max) {
        // Adding zero turns -0 into 0, which would otherwise be a different value with the same meaning.
        float value = number(json).floatValue() + 0f;
        if (value < min || value > max) {
            throw outOfRange(json, Json.of(min), Json.of(max));
        }
        return value;
    }

    public static int integer(Json json, int min, int max) {
        BigDecimal value = number(json);
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw outOfRange(json, Json.of(min), Json.of(max));
        }
        if (value.stripTrailingZeros().scale() > 0) {
            throw expected("a whole number", json);
        }
        return value.intValue();
    }

    public static boolean truth(Json json) {
        return switch (Names.fold(json instanceof Json.Text text ? text.value() : json.toString())) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw expected("true or false", json);
        };
    }

    public static String text(Json json) {
        if (json instanceof Json.Text text) {
            return text.value();
        }
        if (json instanceof Json.Num || json instanceof Json.Bool) {
            return json.toString();
        }
        throw expected("text", json);
    }

    public static List<Json> list(Json json, int fewest, int most, String form) {
        if (json instanceof Json.Array array
                && array.items().size() >= fewest
                && array.items().size() <= most) {
            return array.items();
        }
        throw expected(form, json);
    }

    /** An object with no other keys than these, in any letter case. */
    public static Json.Obj object(Json json, List<String> keys, String form) {
        if (!(json instanceof Json.Obj object)) {
            throw expected(form, json);
        }
        for (String key : object.fields().keySet()) {
            if (!keys.contains(Names.fold(key))) {
                throw new BadValueException(Names.unknown("key", key, keys));
            }
        }
        return object;
    }

    public static BadValueException expected(String form, Json found) {
        return new BadValueException("expected " + form + ", not " + quote(found));
    }

    private static BigDecimal number(Json json) {
        if (json instanceof Json.Num number) {
            return number.value();
        }
        if (json instanceof Json.Text text && text.value().length() <= LONGEST_QUOTE) {
            try {
                return new BigDecimal(text.value().strip());
            } catch (NumberFormatException e) {
                throw expected(text.value().contains(",") ? "a number with a decimal point" : "a number", json);
            }
        }
        throw expected("a number", json);
    }

    private static BadValueException outOfRange(Json found, Json min, Json max) {
        return new BadValueException(quote(found) + " is out of range: it must be from " + min + " to " + max);
    }

    static String quote(Json json) {
        String text = json.toString();
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
