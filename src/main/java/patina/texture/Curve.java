package patina.texture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import patina.math.Floats;

/**
 * A function that passes through control points. Beyond the first and the last point, its value stays the same.
 *
 * @param smooth joins the points with a cubic that never overshoots them, in place of straight lines
 */
public record Curve(List<Point> points, boolean smooth) {
    public static final Curve IDENTITY = through(0, 0, 1, 1);

    public Curve {
        if (points.isEmpty()) {
            throw new IllegalArgumentException("a curve needs at least one point");
        }
        points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
    }

    /** Straight lines through x, y, x, y and so on. */
    public static Curve through(float... coordinates) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(new Point(coordinates[i], coordinates[i + 1]));
        }
        return new Curve(points, false);
    }

    public Curve smoothed() {
        return new Curve(points, true);
    }

    public float at(float x) {
        int next = 0;
        while (next < points.size() && points.get(next).x() <= x) {
            next++;
        }
        if (next == 0 || next == points.size()) {
            return points.get(Math.max(0, next - 1)).y();
        }
        Point from = points.get(next - 1);
        Point to = points.get(next);
        float span = to.x() - from.x();
        float t = (x - from.x()) / span;
        if (!smooth) {
            return Floats.lerp(from.y(), to.y(), t);
        }
        return Floats.lerp(from.y(), to.y(), Floats.smoothstep(t))
                + span * t * (1 - t) * ((1 - t) * slopeAt(next - 1) - t * slopeAt(next));
    }

    /** The harmonic mean of the slopes on either side, which keeps each piece between its ends. */
    private float slopeAt(int index) {
        float before = secant(Math.max(0, index - 1));
        float after = secant(Math.min(index, points.size() - 2));
        return before * after > 0 ? 2 * before * after / (before + after) : 0;
    }

    private float secant(int index) {
        float span = points.get(index + 1).x() - points.get(index).x();
        return span > 1e-9f ? (points.get(index + 1).y() - points.get(index).y()) / span : 0;
    }
}
