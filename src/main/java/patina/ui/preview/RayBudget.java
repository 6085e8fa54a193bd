package patina.ui.preview;

import patina.texture.Size;

/** How large a lit picture this machine can trace in a given time, going by the last few. Any thread may use it. */
final class RayBudget {
    private static final int SMALLEST_SIDE = 72;

    /** Sides go in steps, since a draft whose grid changed with every picture would shimmer. */
    private static final double STEPS_PER_DOUBLING = 3;

    /** The weight of the newest picture in the average. */
    private static final double NEWS = 0.1;

    private volatile double nanosPerRay = 400;

    /** One slow picture is more often bad luck than news, so it counts as twice the average at most. */
    void note(Size size, long nanos) {
        double known = nanosPerRay;
        nanosPerRay = known + NEWS * (Math.min(2 * known, (double) nanos / size.pixels()) - known);
    }

    /** Of the shape of {@code room}, and no larger. */
    Size sizeFor(double millis, Size room) {
        double side = Math.max(room.width(), room.height()) * Math.sqrt(millis * 1e6 / nanosPerRay / room.pixels());
        double steps = Math.floor(STEPS_PER_DOUBLING * Math.log(side / SMALLEST_SIDE) / Math.log(2));
        return room.within((int) (SMALLEST_SIDE * Math.pow(2, Math.max(0, steps) / STEPS_PER_DOUBLING)));
    }
}
