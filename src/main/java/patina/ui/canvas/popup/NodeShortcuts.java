package patina.ui.canvas.popup;

import java.util.Map;
import java.util.Optional;
import patina.document.NodeChoice;

/** The keys that add the most common node types. The Add menu binds them, and the lists of nodes show them. */
public final class NodeShortcuts {
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("noise", "N"),
            Map.entry("cells", "C"),
            Map.entry("flat", "U"),
            Map.entry("gradient", "G"),
            Map.entry("shape", "S"),
            Map.entry("bricks", "K"),
            Map.entry("gaussian-blur", "B"),
            Map.entry("bokeh-blur", "Shift+B"),
            Map.entry("levels", "L"),
            Map.entry("curve", "V"),
            Map.entry("gradient-map", "R"),
            Map.entry("hscb", "H"),
            Map.entry("invert", "I"),
            Map.entry("blend", "M"),
            Map.entry("transform", "T"),
            Map.entry("warp", "W"),
            Map.entry("normal", "Shift+N"),
            Map.entry("output", "O"));

    private NodeShortcuts() {}

    public static Optional<String> keyOf(NodeChoice choice) {
        return Optional.ofNullable(KEYS.get(choice.type().type()));
    }
}
