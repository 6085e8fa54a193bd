package patina.graph;

import java.util.function.Predicate;
import java.util.regex.Pattern;
import patina.json.Json;

/** The names of nodes, groups and exposed parameters: letters of any script, digits, {@code -} and {@code _}. */
public final class Ids {
    private static final String LEGAL = "\\p{L}\\p{M}\\p{Nd}_-";
    private static final Pattern ID = Pattern.compile("[" + LEGAL + "]+");

    private Ids() {}

    public static String require(String id) {
        if (!ID.matcher(id).matches()) {
            throw new GraphException(Json.of(id) + " is not a usable name: use letters, digits, - and _");
        }
        return id;
    }

    /** The nearest legal id to any text, or {@code fallback} if the text has nothing to keep. */
    public static String from(String text, String fallback) {
        String id = text.replaceAll("[^" + LEGAL + "]+", " ").strip().replace(' ', '-');
        return id.isEmpty() ? fallback : id;
    }

    /** {@code wanted} if that is free, and otherwise the first free one of name-2, name-3 and so on. */
    public static String fresh(String wanted, Predicate<String> taken) {
        String stem = wanted.replaceFirst("(?<=.)-\\d+$", "");
        String id = wanted;
        for (int number = 2; taken.test(id); number++) {
            id = stem + "-" + number;
        }
        return id;
    }
}
