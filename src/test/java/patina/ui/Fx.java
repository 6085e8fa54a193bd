package patina.ui;

import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.testfx.util.WaitForAsyncUtils;

/** Reaches the JavaFX thread from a test. */
public final class Fx {
    private static final int PATIENCE_MILLIS = 30_000;

    private Fx() {}

    public static <T> T get(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, question);
    }

    public static void run(Runnable action) {
        WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, action);
    }

    /** Asks on the JavaFX thread until the answer is yes. */
    public static void await(String what, Callable<Boolean> condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!get(condition)) {
            if (System.currentTimeMillis() > deadline) {
                throw new AssertionError("gave up waiting until " + what);
            }
            WaitForAsyncUtils.sleep(10, TimeUnit.MILLISECONDS);
        }
    }
}
