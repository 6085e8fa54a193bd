package patina.algorithm.photo;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.resample.Mapping;
import patina.algorithm.resample.Remap;
import patina.algorithm.resample.RemapSource;
import patina.math.Floats;
import patina.texture.Axes;
import patina.texture.Edge;
import patina.texture.Edges;
import patina.texture.Point;
import patina.texture.RenderContext;
import patina.texture.Sampler;
import patina.texture.Size;
import patina.texture.Texture;

/** Stretches a four-sided part of a photograph over the whole texture, as a camera that faced it would have seen it. */
public final class PerspectiveCrop {
    private PerspectiveCrop() {}

    /** Whether the corners turn the same way all round. No others are the picture of a rectangle. */
    public static boolean isConvex(List<Point> corners) {
        double[] turns = new double[4];
        Arrays.setAll(turns, i -> turn(corners.get(i), corners.get((i + 1) % 4), corners.get((i + 2) % 4)));
        return Arrays.stream(turns).allMatch(turn -> turn > 0)
                || Arrays.stream(turns).allMatch(turn -> turn < 0);
    }

    /**
     * The part between the corners, at the size of the context.
     *
     * @param photo of any size
     * @param corners convex, clockwise from the top left, as shares of the photograph's width and height
     */
    public static Texture apply(Texture photo, List<Point> corners, RenderContext context) {
        // The far side has the fewest pixels to spare, so it decides how much the photograph may be averaged down.
        float across =
                Math.min(pixels(photo, corners.get(0), corners.get(1)), pixels(photo, corners.get(3), corners.get(2)));
        float down =
                Math.min(pixels(photo, corners.get(0), corners.get(3)), pixels(photo, corners.get(1), corners.get(2)));
        float footprint = Math.min(across / context.width(), down / context.height());
        RemapSource source = new RemapSource(photo, Edges.of(Edge.CLAMP), Sampler.Filter.BILINEAR)
                .shrunk(Axes.both(footprint), context);
        return Remap.curved(source, mapping(corners, source.texture().size(), context.size()), context);
    }

    /**
     * A homography is linear in homogeneous coordinates. There each corner weighs as much as the triangle of the other
     * three, which makes the diagonals cross in the middle of the result.
     */
    private static Mapping mapping(List<Point> corners, Size photo, Size result) {
        double[][] weighted = new double[4][];
        Arrays.setAll(weighted, i -> {
            double weight = turn(corners.get((i + 1) % 4), corners.get((i + 2) % 4), corners.get((i + 3) % 4));
            return new double[] {
                weight * corners.get(i).x() * photo.width(),
                weight * corners.get(i).y() * photo.height(),
                weight
            };
        });
        double[] origin = weighted[0];
        double[] right = new double[3];
        double[] down = new double[3];
        Arrays.setAll(right, i -> (weighted[1][i] - origin[i]) / result.width());
        Arrays.setAll(down, i -> (weighted[3][i] - origin[i]) / result.height());
        return (xs, ys, us, vs) -> {
            for (int i = 0; i < us.length; i++) {
                // A mapping counts from the first pixel's centre, and the corners from its edge.
                // Pixels past the result's edge are mapped too, and must not reach the horizon.
                double x = Floats.clamp(xs[i] + 0.5f, 0, result.width());
                double y = Floats.clamp(ys[i] + 0.5f, 0, result.height());
                double scale = 1 / (origin[2] + right[2] * x + down[2] * y);
                us[i] = (float) (scale * (origin[0] + right[0] * x + down[0] * y) - 0.5);
                vs[i] = (float) (scale * (origin[1] + right[1] * x + down[1] * y) - 0.5);
            }
        };
    }

    /** Twice the triangle's area, positive if it is clockwise. */
    private static double turn(Point a, Point b, Point c) {
        return ((double) b.x() - a.x()) * ((double) c.y() - a.y())
                - ((double) b.y() - a.y()) * ((double) c.x() - a.x());
    }

    private static float pixels(Texture photo, Point from, Point to) {
        return Floats.length((to.x() - from.x()) * photo.width(), (to.y() - from.y()) * photo.height());
    }
}
