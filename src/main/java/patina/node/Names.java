package patina.node;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import patina.math.EditDistance;

/** Spells names for files and for labels, and suggests the nearest known name for a misspelt one. */
public final class Names {
    /** Words that a label spells otherwise than a file does: in British English, or with their own capitals. */
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("color", "colour"),
            Map.entry("colors", "colours"),
            Map.entry("recolor", "recolour"),
            Map.entry("center", "centre"),
            Map.entry("normalize", "normalise"),
            Map.entry("posterize", "posterise"),
            Map.entry("equalize", "equalise"),
            Map.entry("quantize", "quantise"),
            Map.entry("opengl", "OpenGL"),
            Map.entry("directx", "DirectX"),
            Map.entry("srgb", "sRGB"),
            Map.entry("hscb", "HSCB"),
            Map.entry("hsv", "HSV"),
            Map.entry("rgb", "RGB"),
            Map.entry("rgba", "RGBA"),
            Map.entry("uv", "UV"));

    private Names() {}

    /** {@code COLOR_DODGE} is {@code color-dodge}. */
    public static String of(Enum<?> constant) {
        return fold(constant.name()).replace('_', '-');
    }

    /** Lower case, whatever the system's locale. */
    public static String fold(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** {@code gaussian-blur} is "Gaussian blur", and {@code select-color} is "Select colour". */
    public static String label(String name) {
        List<String> words = List.of(name.split("[- ]", -1));
        String text =
                words.stream().map(word -> SPELLINGS.getOrDefault(word, word)).collect(Collectors.joining(" "));
        return text.startsWith("sRGB") ? text : capitalised(text);
    }

    public static String label(Enum<?> constant) {
        return label(of(constant));
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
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
