package patina.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import patina.simd.Clock;

/** A clock that stands still until somebody pauses, and then runs the tasks that fall due. For one thread. */
public final class ManualClock implements Clock {
    private final TreeMap<Long, List<Runnable>> tasks = new TreeMap<>();
    private long now;

    @Override
    public long nanos() {
        return now;
    }

    @Override
    public void pause(long nanos) {
        long end = now + nanos;
        while (!tasks.isEmpty() && tasks.firstKey() <= end) {
            now = tasks.firstKey();
            tasks.remove(now).forEach(Runnable::run);
        }
        now = Math.max(now, end);
    }

    @Override
    public void after(long nanos, Runnable task) {
        tasks.computeIfAbsent(now + nanos, due -> new ArrayList<>()).add(task);
    }
}
