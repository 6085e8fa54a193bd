package patina.export;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A {@link NamePattern} with everything filled in but the map.
 *
 * @param parts the text before, between and after the places of the map's name
 * @param custom whether the pattern is the user's own
 */
public record MapNames(List<String> parts, boolean custom) {
    /** Windows takes these for devices, whatever follows the first dot. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *\\..*");

    static MapNames usual(String graph) {
        return new MapNames(List.of(graph + "_", ""), false);
    }

    String of(String map) {
        return String.join(map, parts);
    }

    boolean tellsMapsApart() {
        return parts.size() > 1;
    }

    /** The usual names are never refused, so that any graph that this system can name can be exported. */
    boolean isReserved(String fileName) {
        return custom && DEVICE.matcher(fileName).matches();
    }
}
