package patina.graph;

import java.util.Optional;
import java.util.stream.Stream;
import patina.math.Floats;
import patina.texture.Point;

/** A rectangle on the canvas, in the units of a node's {@code at}. */
public record Rect(float x, float y, float width, float height) {
    /** No place or size in a file is larger. */
    public static final int FARTHEST = 10_000_000;

    /** The nearest whole place that a file can hold. */
    static Point storable(Point place) {
        return new Point(
                Math.round(Floats.clamp(place.x(), -FARTHEST, FARTHEST)),
                Math.round(Floats.clamp(place.y(), -FARTHEST, FARTHEST)));
    }

    public static Rect between(Point a, Point b) {
        return new Rect(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public static Optional<Rect> around(Stream<Rect> parts) {
        return parts.reduce(Rect::union);
    }

    public float right() {
        return x + width;
    }

    public float bottom() {
        return y + height;
    }

    public Point corner() {
        return new Point(x, y);
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Rect other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    /** Touching is not overlapping. */
    public boolean overlaps(Rect other) {
        return other.x < right() && x < other.right() && other.y < bottom() && y < other.bottom();
    }

    public Rect grown(float margin) {
        return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Rect moved(float dx, float dy) {
        return new Rect(x + dx, y + dy, width, height);
    }

    public Rect union(Rect other) {
        return between(
                new Point(Math.min(x, other.x), Math.min(y, other.y)),
                new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }
}
