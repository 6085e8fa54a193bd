package patina.layout;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patina.graph.Rect;
import patina.texture.Point;

/**
 * The line that a wire takes. It leaves and arrives heading right.
 *
 * @param points of cubic Bézier curves: the start, and then two handles and an end for each
 * @param bounds around all the points, and so around the line
 */
public record WirePath(List<Point> points, Rect bounds) {
    private static final int SAMPLES_PER_CURVE = 24;
    private static final int SAMPLES_PER_CORNER = 4;

    private static final float CORNER_RADIUS = 14;

    public static WirePath direct(Point from, Point to) {
        float dx = to.x() - from.x();
        float handle =
                dx >= 0 ? Math.max(dx / 2, Math.min(28, Math.abs(to.y() - from.y()) / 2)) : Math.min(160, 28 - dx / 2);
        return through(from, from.plus(handle, 0), to.plus(-handle, 0), to);
    }

    /** Level and upright lines from each of these points to the next, with the corners rounded. */
    static WirePath rounded(List<Point> corners) {
        List<Point> points = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Point corner = corners.get(i);
            Point enters = towards(corner, corners.get(i - 1));
            points.addAll(List.of(points.get(points.size() - 1), enters, enters));
            points.addAll(List.of(corner, corner, towards(corner, corners.get(i + 1))));
        }
        Point end = corners.get(corners.size() - 1);
        points.addAll(List.of(points.get(points.size() - 1), end, end));
        return through(points.toArray(Point[]::new));
    }

    /** Where the rounding of a corner ends, at most half way to the next. */
    private static Point towards(Point corner, Point next) {
        return corner.plus(
                Math.max(-CORNER_RADIUS, Math.min(CORNER_RADIUS, (next.x() - corner.x()) / 2)),
                Math.max(-CORNER_RADIUS, Math.min(CORNER_RADIUS, (next.y() - corner.y()) / 2)));
    }

    public float distanceTo(Point point) {
        List<Point> line = samples();
        return (float) IntStream.range(1, line.size())
                .mapToDouble(i -> segment(line.get(i - 1), line.get(i)).ptSegDist(point.x(), point.y()))
                .min()
                .orElseThrow();
    }

    /** Whether the straight line from {@code a} to {@code b} cuts it. */
    public boolean crosses(Point a, Point b) {
        return bounds.grown(1).overlaps(Rect.between(a, b)) && crosses(samples(), a, b);
    }

    /** Whether the straight line from {@code a} to {@code b} cuts the one through these points. */
    static boolean crosses(List<Point> line, Point a, Point b) {
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            if (!from.equals(to)
                    && Line2D.linesIntersect(from.x(), from.y(), to.x(), to.y(), a.x(), a.y(), b.x(), b.y())) {
                return true;
            }
        }
        return false;
    }

    boolean joins(Point from, Point to) {
        return points.get(0).equals(from) && points.get(points.size() - 1).equals(to);
    }

    boolean passesThrough(Rect area) {
        if (!bounds.overlaps(area)) {
            return false;
        }
        List<Point> line = samples();
        return IntStream.range(1, line.size())
                .anyMatch(i -> segment(line.get(i - 1), line.get(i))
                        .intersects(area.x(), area.y(), area.width(), area.height()));
    }

    public Point middle() {
        List<Point> line = samples();
        return line.get(line.size() / 2);
    }

    public List<Point> samples() {
        List<Point> line = new ArrayList<>(List.of(points.get(0)));
        for (int first = 0; first + 3 < points.size(); first += 3) {
            boolean straight = points.get(first).equals(points.get(first + 1));
            int steps = straight ? 2 : points.size() > 4 ? SAMPLES_PER_CORNER : SAMPLES_PER_CURVE;
            for (int step = 1; step <= steps; step++) {
                float t = (float) step / steps;
                float u = 1 - t;
                float[] weights = {u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t};
                float x = 0;
                float y = 0;
                for (int i = 0; i < weights.length; i++) {
                    x += weights[i] * points.get(first + i).x();
                    y += weights[i] * points.get(first + i).y();
                }
                line.add(new Point(x, y));
            }
        }
        return line;
    }

    private static WirePath through(Point... points) {
        Rect bounds = Rect.around(Stream.of(points).map(point -> Rect.between(point, point)))
                .orElseThrow();
        return new WirePath(List.of(points), bounds);
    }

    private static Line2D segment(Point from, Point to) {
        return new Line2D.Float(from.x(), from.y(), to.x(), to.y());
    }
}
