package patina.node;

/** The legal values of a number, the narrower part that its slider covers, and what it measures. */
public record Range(float min, float max, float sliderMin, float sliderMax, Unit unit) {
    public enum Unit {
        NONE,
        /** A fraction of the texture's width, on either axis. */
        LENGTH,
        /** A fraction of the width for x and of the height for y. */
        POSITION,
        /** Degrees, clockwise. */
        ANGLE
    }

    public Range slider(float from, float to) {
        return new Range(min, max, from, to, unit);
    }
}
