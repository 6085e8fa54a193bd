package patina.cli;

import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/** Lets the profiler wait for the JIT compiler, so that it times compiled code on otherwise idle processors. */
final class JitMonitor {
    /** Code counts as warm once it has run for this long and given the compilers nothing to do. */
    private static final long CALM_NANOS = 60_000_000;

    private static final long MOST_WARM_UP_NANOS = 4_000_000_000L;
    private static final long MOST_WAIT_NANOS = 2_000_000_000L;
    private static final long PAUSE_NANOS = 4_000_000;

    private JitMonitor() {}

    static void warmUp(Runnable work) {
        long start = System.nanoTime();
        long calmSince = start;
        for (long now = start; now - calmSince < CALM_NANOS && now - start < MOST_WARM_UP_NANOS; ) {
            work.run();
            boolean waited = awaitIdle();
            now = System.nanoTime();
            calmSince = waited ? now : calmSince;
        }
    }

    /** Waits until none of Patina's methods is being compiled or is in line for it, and tells whether any was. */
    static boolean awaitIdle() {
        long start = System.nanoTime();
        boolean waited = false;
        while (queue().contains("patina.") && System.nanoTime() - start < MOST_WAIT_NANOS) {
            waited = true;
            LockSupport.parkNanos(PAUSE_NANOS);
        }
        return waited;
    }

    /** What {@code jcmd Compiler.queue} prints, or nothing on a JVM that has no such command. */
    private static String queue() {
        try {
            ObjectName commands = new ObjectName("com.sun.management:type=DiagnosticCommand");
            return String.valueOf(
                    ManagementFactory.getPlatformMBeanServer().invoke(commands, "compilerQueue", null, null));
        } catch (JMException e) {
            return "";
        }
    }
}
