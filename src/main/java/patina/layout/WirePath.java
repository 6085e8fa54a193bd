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

    /** The horizontal distance from a port to where its wire joins a lane, the level stretch between rows of nodes. */
    private static final int LANE_ENTRY = NodeShape.GAP_X - 4;

    public static WirePath direct(Point from, Point to) {
        float dx = to.x() - from.x();
        float handle =
                dx >= 0 ? Math.max(dx / 2, Math.min(28, Math.abs(to.y() - from.y()) / 2)) : Math.min(160, 28 - dx / 2);
        return through(from, from.plus(handle, 0), to.plus(-handle, 0), to);
    }

    /** A path that runs level at the height {@code lane}. If {@code to} is on the left, it turns back at both ends. */
    static WirePath along(float lane, Point from, Point to) {
        boolean forwards = to.x() > from.x();
        float entry = forwards ? LANE_ENTRY : 0;
        float handle = LANE_ENTRY * 0.6f;
        float heading = forwards ? handle : -handle;
        Point joins = new Point(from.x() + entry, lane);
        Point leaves = new Point(to.x() - entry, lane);
        return through(
                from,
                from.plus(handle, 0),
                joins.plus(-heading, 0),
                joins,
                joins,
                leaves,
                leaves,
                leaves.plus(heading, 0),
                to.plus(-handle, 0),
                to);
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
        if (!bounds.grown(1).overlaps(Rect.between(a, b))) {
            return false;
        }
        List<Point> line = samples();
        return IntStream.range(1, line.size())
                .anyMatch(i -> segment(line.get(i - 1), line.get(i)).intersectsLine(segment(a, b)));
    }

    public Point middle() {
        List<Point> line = samples();
        return line.get(line.size() / 2);
    }

    public List<Point> samples() {
        List<Point> line = new ArrayList<>(List.of(points.get(0)));
        for (int first = 0; first + 3 < points.size(); first += 3) {
            for (int step = 1; step <= SAMPLES_PER_CURVE; step++) {
                float t = (float) step / SAMPLES_PER_CURVE;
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
