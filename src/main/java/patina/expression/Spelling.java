package patina.expression;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import patina.math.EditDistance;

/** What someone who typed an unknown name may have meant. */
final class Spelling {
    /** What other languages call our functions. */
    private static final Map<String, String> SYNONYMS =
            Map.of("lerp", "mix", "frac", "fract", "atan", "atan2", "ln", "log");

    private Spelling() {}

    /** Such as {@code unknown name "aeg"; did you mean "age"?}. */
    static String unknown(String what, String name, Collection<String> known) {
        String wanted = SYNONYMS.getOrDefault(name, name);
        int allowed = wanted.length() < 3 ? 0 : Math.max(2, wanted.length() / 3);
        return "unknown " + what + " \"" + name + "\""
                + known.stream()
                        // "row-count" reads as "row" minus "count", so a name's first word is a likely slip.
                        .filter(other -> other.startsWith(wanted + "_")
                                || distance(wanted, other) <= Math.min(allowed, other.length() - 1))
                        .min(Comparator.comparingInt(other -> distance(wanted, other)))
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse("");
    }

    private static int distance(String first, String second) {
        return EditDistance.between(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
    }
}
