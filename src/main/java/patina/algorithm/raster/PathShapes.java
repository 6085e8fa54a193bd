package patina.algorithm.raster;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.List;
import java.util.function.IntFunction;
import patina.math.Floats;
import patina.texture.Point;
import patina.texture.Size;

/** Builds polygons and splines through points, and the outlines of lines drawn along them. */
public final class PathShapes {
    private static final int MOST_DASHES = 4096;

    private PathShapes() {}

    /** A path in pixels, through places given as shares of the size. A smooth one is a Catmull-Rom spline. */
    public static Path2D through(List<Point> places, boolean smooth, boolean closed, Size size) {
        Path2D path = new Path2D.Double();
        int count = places.size();
        if (count < 2) {
            return path;
        }
        IntFunction<Point> at = i -> places.get(closed ? Math.floorMod(i, count) : Math.max(0, Math.min(count - 1, i)));
        path.moveTo(places.get(0).x(), places.get(0).y());
        for (int i = 0; i < (closed ? count : count - 1); i++) {
            Point from = at.apply(i);
            Point to = at.apply(i + 1);
            if (smooth && !from.equals(to)) {
                Point leaving = control(at.apply(i - 1), from, to);
                Point arriving = control(at.apply(i + 2), to, from);
                path.curveTo(leaving.x(), leaving.y(), arriving.x(), arriving.y(), to.x(), to.y());
            } else {
                path.lineTo(to.x(), to.y());
            }
        }
        if (closed) {
            path.closePath();
        }
        path.transform(AffineTransform.getScaleInstance(size.width(), size.height()));
        return path;
    }

    private static Point control(Point behind, Point at, Point ahead) {
        return at.plus((ahead.x() - behind.x()) / 6, (ahead.y() - behind.y()) / 6);
    }

    /**
     * The outline of a line along a path. Lengths are in pixels, and a dash spacing of 0 gives a solid line. Curves are
     * flattened first, because the JDK strokes them with functions whose last bits vary by machine.
     */
    public static Shape stroke(Path2D path, float width, boolean round, float dashSpacing, float dashDuty) {
        Path2D flat = new Path2D.Double();
        flat.append(path.getPathIterator(null, 0.02), false);
        float[] dashes = null;
        float phase = 0;
        float total = lengthOf(flat);
        if (dashSpacing > 0 && total > 0) {
            float fitting = (float) Math.rint(total / dashSpacing);
            float spacing = total / Floats.clamp(fitting, 1, MOST_DASHES);
            dashes = new float[] {spacing * dashDuty, spacing * (1 - dashDuty)};
            phase = spacing - dashes[1] / 2;
        }
        return new BasicStroke(
                        width,
                        round ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT,
                        round ? BasicStroke.JOIN_ROUND : BasicStroke.JOIN_MITER,
                        10,
                        dashes,
                        phase)
                .createStrokedShape(flat);
    }

    private static float lengthOf(Path2D flat) {
        float total = 0;
        float[] last = new float[6];
        float[] next = new float[6];
        for (PathIterator pieces = flat.getPathIterator(null); !pieces.isDone(); pieces.next()) {
            if (pieces.currentSegment(next) == PathIterator.SEG_LINETO) {
                total += Floats.length(next[0] - last[0], next[1] - last[1]);
            }
            System.arraycopy(next, 0, last, 0, 2);
        }
        return total;
    }
}
