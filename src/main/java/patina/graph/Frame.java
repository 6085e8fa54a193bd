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
public record Frame(String title, String text, Point at, int width, int height, Tint tint, Map<String, Json> extra) {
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

    public Frame {
        extra = SortedMaps.copy(extra);
    }

    public Frame(String title, String text, Point at, int width, int height, Tint tint) {
        this(title, text, at, width, height, tint, Map.of());
    }

    public Rect bounds() {
        return new Rect(at.x(), at.y(), width, height);
    }

    public Frame withText(String newTitle, String newText) {
        return new Frame(newTitle, newText, at, width, height, tint, extra);
    }

    public Frame withBounds(Rect bounds) {
        return withBounds(bounds.corner(), Math.round(bounds.width()), Math.round(bounds.height()));
    }

    public Frame withBounds(Point corner, int newWidth, int newHeight) {
        return new Frame(
                title,
                text,
                Rect.storable(corner),
                Math.min(newWidth, Rect.FARTHEST),
                Math.min(newHeight, Rect.FARTHEST),
                tint,
                extra);
    }

    public Frame withTint(Tint other) {
        return new Frame(title, text, at, width, height, other, extra);
    }

    public Frame withoutExtra(String key) {
        return new Frame(title, text, at, width, height, tint, SortedMaps.without(extra, key));
    }
}
