package patina.export;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patina.json.Json;
import patina.node.BadValueException;
import patina.texture.Size;

/** How an export's image files are named, without their extension. A wrong one throws {@link BadValueException}. */
public record NamePattern(String text) {
    private static final Pattern FIELD = Pattern.compile("\\{(graph|map|size|seed)}");
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[:*?\"<>|\\p{Cc}]");

    public static final NamePattern DEFAULT = new NamePattern("{graph}_{map}");

    public NamePattern {
        String subject = "the name " + Json.of(text);
        String literal = FIELD.matcher(text).replaceAll("_");
        if (text.isBlank()) {
            throw new BadValueException("the name is empty; the usual one is {graph}_{map}");
        }
        if (literal.contains("/") || literal.contains("\\") || literal.contains("..")) {
            throw new BadValueException(subject + " has a slash or two dots, but files stay in the folder");
        }
        if (literal.contains("{") || literal.contains("}")) {
            throw new BadValueException(subject + " has an unknown field; there are {graph}, {map}, {size} and {seed}");
        }
        Matcher forbidden = NOT_IN_A_NAME.matcher(literal);
        if (forbidden.find()) {
            throw new BadValueException(
                    subject + " contains " + Json.of(forbidden.group()) + ", which Windows does not allow");
        }
        if (FileFormat.ofName(text).isPresent()) {
            throw new BadValueException(subject + " must have no extension, since the format adds one");
        }
    }

    public boolean hasGraph() {
        return text.contains("{graph}");
    }

    public boolean hasSeed() {
        return text.contains("{seed}");
    }

    /** The names for one render. Braces in the graph's name stay text. */
    public MapNames filled(String graph, Size size, int seed) {
        String sides = size.width() + (size.width() == size.height() ? "" : "x" + size.height());
        Map<String, String> values = Map.of("graph", graph, "size", sides, "seed", String.valueOf(seed));
        List<String> parts = Stream.of(text.split("\\{map}", -1))
                .map(part -> FIELD.matcher(part)
                        .replaceAll(field -> Matcher.quoteReplacement(values.getOrDefault(field.group(1), ""))))
                .toList();
        return new MapNames(parts, !equals(DEFAULT));
    }
}
