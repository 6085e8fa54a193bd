package patina.node;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Spells names for files and for labels, and suggests the nearest known name for a misspelt one. */
public final class Names {
    private Names() {}

    /** {@code COLOR_DODGE} is {@code color-dodge}. */
    public static String of(Enum<?> constant) {
        return fold(constant.name()).replace('_', '-');
    }

    /** Lower case, whatever the system's locale. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** {@code gaussian-blur} is "Gaussian blur". */
    public static String label(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('-', ' ').replace(" srgb", " sRGB");
    }

    /** Such as {@code unknown port "imgae"; did you mean "image"?}. */
    public static String unknown(String what, String name, Collection<String> known) {
        String hint = nearest(name, known)
                .map(near -> "; did you mean \"" + near + "\"?")
                .orElse(known.isEmpty() || known.size() > 24 ? "" : "; expected one of: " + String.join(", ", known));
        return "unknown " + what + " \"" + name + "\"" + hint;
    }

    /** The closest known name, if any is close enough to be a typing mistake. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = fold(name);
        if (wanted.isEmpty() || wanted.length() > 100) {
            return Optional.empty();
        }
        return known.stream()
                .filter(other -> fold(other).contains(wanted)
                        || distance(wanted, fold(other)) <= Math.max(2, wanted.length() / 3))
                .min(Comparator.comparingInt(other -> distance(wanted, fold(other))));
    }

    /** Levenshtein's edit distance. */
    private static int distance(String a, String b) {
        int[] costs = new int[b.length() + 1];
        for (int j = 0; j < costs.length; j++) {
            costs[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = costs[0];
            costs[0] = i;
            for (int j = 1; j < costs.length; j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = costs[j];
                costs[j] = Math.min(replace, 1 + Math.min(costs[j], costs[j - 1]));
            }
        }
        return costs[b.length()];
    }
}
