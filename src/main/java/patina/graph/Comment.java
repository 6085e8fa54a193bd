package patina.graph;

import java.util.Map;
import patina.json.Json;
import patina.texture.Point;

/**
 * A titled frame behind some nodes. It changes no pixel.
 *
 * @param at its top left corner on the canvas
 * @param extra keys of the file that mean nothing to this version
 */
public record Comment(String title, String text, Point at, int width, int height, Tint tint, Map<String, Json> extra) {
    public enum Tint {
        GREY,
        RED,
        ORANGE,
        YELLOW,
        GREEN,
        TEAL,
        BLUE,
        PURPLE
    }

    public Comment {
        extra = Sorted.copy(extra);
    }

    public Comment(String title, String text, Point at, int width, int height, Tint tint) {
        this(title, text, at, width, height, tint, Map.of());
    }

    public Comment withText(String newTitle, String newText) {
        return new Comment(newTitle, newText, at, width, height, tint, extra);
    }

    public Comment withBounds(Point corner, int newWidth, int newHeight) {
        return new Comment(
                title,
                text,
                Rect.storable(corner),
                Math.min(newWidth, Rect.FARTHEST),
                Math.min(newHeight, Rect.FARTHEST),
                tint,
                extra);
    }

    public Comment withTint(Tint other) {
        return new Comment(title, text, at, width, height, other, extra);
    }

    public Comment withoutExtra(String key) {
        return new Comment(title, text, at, width, height, tint, Sorted.without(extra, key));
    }
}
