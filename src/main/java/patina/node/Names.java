package patina.node;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import patina.math.EditDistance;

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
        String words = name.replace('-', ' ')
                .replace(" srgb", " sRGB")
                .replace("opengl", "OpenGL")
                .replace("directx", "DirectX");
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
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
                        || EditDistance.between(wanted, fold(other)) <= Math.max(2, wanted.length() / 3))
                .min(Comparator.comparingInt(other -> EditDistance.between(wanted, fold(other))));
    }
}
