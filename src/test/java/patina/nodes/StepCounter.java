package patina.nodes;

/**
 * Counts the steps, which are calls and turns of loops, in code from a {@link CountingLoader}. That measures work with
 * no clock, so a busy machine gets the same figures. For one thread at a time.
 */
public final class StepCounter {
    private static long steps;
    private static Runnable beforeCheck = () -> {};

    private StepCounter() {}

    public static long steps() {
        return steps;
    }

    /** Runs the action before each later check for cancellation, in place of the last action. */
    public static void beforeEachCheck(Runnable action) {
        beforeCheck = action;
    }

    /** Called by the counted code. */
    public static void step() {
        steps++;
    }

    /** Called by the counted code. */
    public static void check() {
        beforeCheck.run();
    }
}
