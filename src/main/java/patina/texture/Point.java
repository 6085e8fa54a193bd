package patina.texture;

import patina.math.Floats;

/** A position in two dimensions. */
public record Point(float x, float y) {
    public static final Point ORIGIN = new Point(0, 0);

    public Point plus(float dx, float dy) {
        return new Point(x + dx, y + dy);
    }

    public float distanceTo(Point other) {
        return Floats.length(x - other.x, y - other.y);
    }
}
