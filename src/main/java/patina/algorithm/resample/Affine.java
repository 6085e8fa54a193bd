package patina.algorithm.resample;

import patina.math.RowMath;
import patina.texture.Axes;
import patina.texture.Point;
import patina.texture.Size;

/** The mapping {@code u = ux * x + uy * y + u0}, {@code v = vx * x + vy * y + v0}. */
public record Affine(double ux, double uy, double u0, double vx, double vy, double v0) implements Mapping {
    public static final Affine IDENTITY = shift(0, 0);

    /** A picture scaled to nothing is treated as this small, and so shows as its mean colour. */
    private static final double SMALLEST_SCALE = 1e-5;

    public static Affine shift(double x, double y) {
        return new Affine(1, 0, x, 0, 1, y);
    }

    public static Affine scale(double x, double y) {
        return new Affine(x, 0, 0, 0, y, 0);
    }

    public static Affine turn(double degrees) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        return new Affine(cos, -sin, 0, sin, cos, 0);
    }

    /** Scales about the picture's top left corner, which is half a pixel from the origin. */
    public static Affine stretch(double x, double y) {
        return shift(0.5, 0.5).then(scale(x, y)).then(shift(-0.5, -0.5));
    }

    /** Takes the origin to a place that is given in fractions of the width and the height. */
    public static Affine originAt(double x, double y, Size size) {
        return shift(x * size.width() - 0.5, y * size.height() - 0.5);
    }

    /** The way back from having been scaled and then turned about the origin. */
    public static Affine undoing(Axes<Float> scale, double degrees, double skew) {
        Axes<Double> safe = scale.map(factor -> Math.copySign(Math.max(Math.abs(factor), SMALLEST_SCALE), factor));
        return turn(-degrees).then(new Affine(1, -skew, 0, 0, 1, 0)).then(scale(1 / safe.x(), 1 / safe.y()));
    }

    /** This mapping of offsets, made to measure them from {@code from} and add them to {@code to}. */
    public Affine between(Point from, Point to, Size size) {
        Affine start = originAt(from.x(), from.y(), size);
        return shift(-start.u0, -start.v0).then(this).then(originAt(to.x(), to.y(), size));
    }

    public Affine then(Affine next) {
        return new Affine(
                next.ux * ux + next.uy * vx,
                next.ux * uy + next.uy * vy,
                next.ux * u0 + next.uy * v0 + next.u0,
                next.vx * ux + next.vy * vx,
                next.vx * uy + next.vy * vy,
                next.vx * u0 + next.vy * v0 + next.v0);
    }

    /** This mapping followed by the way from a source of one size into a copy of another. */
    public Affine resized(Size from, Size to) {
        return then(stretch((double) to.width() / from.width(), (double) to.height() / from.height()));
    }

    public boolean isIdentity() {
        return isShift() && u0 == 0 && v0 == 0;
    }

    boolean isShift() {
        return ux == 1 && uy == 0 && vx == 0 && vy == 1;
    }

    /** How many pixels of the source, along each of its axes, one pixel of the result covers. */
    public Axes<Float> footprint() {
        return new Axes<>((float) Math.sqrt(ux * ux + uy * uy), (float) Math.sqrt(vx * vx + vy * vy));
    }

    @Override
    public void map(float[] xs, float[] ys, float[] us, float[] vs) {
        RowMath.scale(us, xs, (float) ux, (float) u0);
        RowMath.add(us, ys, (float) uy);
        RowMath.scale(vs, xs, (float) vx, (float) v0);
        RowMath.add(vs, ys, (float) vy);
    }
}
