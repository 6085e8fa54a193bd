package patina.algorithm.blur.box;

/**
 * The kernel of a directional blur: a {@link Box} along a straight line through each pixel.
 *
 * @param steep whether the line is nearer to vertical. Its taps are one pixel apart on the nearer axis.
 * @param slant how far the line moves on the other axis from one tap to the next, in -1..1
 */
public record Streak(Box box, boolean steep, double slant) {
    /** The length is in pixels, from end to end over all the passes, and the angle in degrees, clockwise. */
    public static Streak of(double length, double angle, int passes) {
        double radians = StrictMath.toRadians(angle);
        double dx = StrictMath.cos(radians);
        double dy = StrictMath.sin(radians);
        boolean steep = Math.abs(dy) > Math.abs(dx);
        double along = steep ? dy : dx;
        double slant = angle % 90 == 0 ? 0 : (steep ? dx : dy) / along;
        return new Streak(new Box(length / 2 / passes * Math.abs(along), passes), steep, slant);
    }
}
