package patina.ui.preview;

import patina.texture.Size;

/** Predicts from the last few lit pictures how large a one can be traced in a given time. Any thread may use it. */
final class RayBudget {
    private static final int SMALLEST_SIDE = 72;

    /** Sides go in steps, since a draft whose grid changed with every picture would shimmer. */
    private static final double STEPS_PER_DOUBLING = 3;

    /** The weight of the newest picture in the average. */
    private static final double NEWEST_WEIGHT = 0.1;

    /** What a drag of a value may spend on rendering the maps and lighting them. The rest goes to showing the frame. */
    private static final double EDITING_MILLIS = 23;

    private static final double LEAST_EDITING_MILLIS = 7;

    private volatile double nanosPerRay = 400;
    private volatile double renderMillis = EDITING_MILLIS - LEAST_EDITING_MILLIS;

    /** One slow picture is usually an outlier, so it counts as twice the average at most. */
    void note(Size size, long nanos) {
        double known = nanosPerRay;
        nanosPerRay = known + NEWEST_WEIGHT * (Math.min(2 * known, (double) nanos / size.pixels()) - known);
    }

    /** Takes the time that the first maps after an edit took to come. */
    void noteRender(long nanos) {
        double known = renderMillis;
        renderMillis = known + NEWEST_WEIGHT * (Math.min(EDITING_MILLIS, nanos / 1e6) - known);
    }

    /** The time for lighting that rendering usually leaves while a value is dragged. */
    double millisWhileEditing() {
        return Math.max(LEAST_EDITING_MILLIS, EDITING_MILLIS - renderMillis);
    }

    /** Of the shape of {@code area}, and no larger. */
    Size sizeFor(double millis, Size area) {
        double side = Math.max(area.width(), area.height()) * Math.sqrt(millis * 1e6 / nanosPerRay / area.pixels());
        double steps = Math.floor(STEPS_PER_DOUBLING * Math.log(side / SMALLEST_SIDE) / Math.log(2));
        return area.within((int) (SMALLEST_SIDE * Math.pow(2, Math.max(0, steps) / STEPS_PER_DOUBLING)));
    }
}
