package patina.algorithm.stamp;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import patina.math.Floats;
import patina.texture.Point;

/** Finds places at equal distances along a path. */
public final class PathPoints {
    /** How far, in pixels, the straight pieces that stand for a curve may stray from it. */
    private static final double FLATNESS = 0.002;

    /** A place in pixels, and the direction of the path there. */
    public record Station(float x, float y, float degrees) {}

    private PathPoints() {}

    /** The first is at the path's start and, unless it is closed, the last at its end. None if it has no length. */
    public static List<Station> along(Path2D path, boolean closed, int count) {
        List<Point> corners = cornersOf(path);
        double[] distances = new double[corners.size()];
        for (int i = 1; i < distances.length; i++) {
            distances[i] = distances[i - 1] + corners.get(i).distanceTo(corners.get(i - 1));
        }
        List<Station> stations = new ArrayList<>();
        for (int i = 0, end = 1; i < count && corners.size() > 1; i++) {
            double distance = distances[distances.length - 1] * i / (closed ? count : Math.max(1, count - 1));
            while (end < distances.length - 1 && distances[end] <= distance) {
                end++;
            }
            Point from = corners.get(end - 1);
            Point to = corners.get(end);
            float share = (float)
                    ((distance - distances[end - 1]) / (distances[end] - distances[end - 1] + Double.MIN_NORMAL));
            stations.add(new Station(Floats.lerp(from.x(), to.x(), share), Floats.lerp(from.y(), to.y(), share), (float)
                    Math.toDegrees(StrictMath.atan2(to.y() - from.y(), to.x() - from.x()))));
        }
        return stations;
    }

    /** Clockwise from the top. Lengths are in pixels. */
    public static List<Station> around(Point center, float radius, int count) {
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double angle = 2 * Math.PI * i / count;
            stations.add(new Station(
                    center.x() + radius * (float) StrictMath.sin(angle),
                    center.y() - radius * (float) StrictMath.cos(angle),
                    360f * i / count));
        }
        return stations;
    }

    /** No corner is the same as the one before. */
    private static List<Point> cornersOf(Path2D path) {
        List<Point> corners = new ArrayList<>();
        float[] next = new float[6];
        for (PathIterator pieces = path.getPathIterator(null, FLATNESS); !pieces.isDone(); pieces.next()) {
            boolean closing = pieces.currentSegment(next) == PathIterator.SEG_CLOSE;
            Point corner = closing ? corners.get(0) : new Point(next[0], next[1]);
            if (corners.isEmpty() || !corner.equals(corners.get(corners.size() - 1))) {
                corners.add(corner);
            }
        }
        return corners;
    }
}
