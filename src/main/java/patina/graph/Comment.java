package patina.graph;

import patina.texture.Point;

/**
 * A titled frame behind some nodes. It changes no pixel.
 *
 * @param at its top left corner on the canvas
 */
public record Comment(String title, String text, Point at, int width, int height, Tint tint) {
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

    public Comment withText(String newTitle, String newText) {
        return new Comment(newTitle, newText, at, width, height, tint);
    }

    public Comment withBounds(Point corner, int newWidth, int newHeight) {
        return new Comment(
                title,
                text,
                Rect.storable(corner),
                Math.min(newWidth, Rect.FARTHEST),
                Math.min(newHeight, Rect.FARTHEST),
                tint);
    }

    public Comment withTint(Tint other) {
        return new Comment(title, text, at, width, height, other);
    }
}
