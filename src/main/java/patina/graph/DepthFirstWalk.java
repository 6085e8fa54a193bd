package patina.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** A depth-first walk that keeps its own stack, so that a long chain cannot overflow the thread's. */
public final class DepthFirstWalk<T> {
    private final Function<T, List<T>> sources;
    private final Consumer<T> visit;
    private final Consumer<List<T>> cycle;
    private final Set<T> seen = new HashSet<>();

    /**
     * @param visit called once for each item, after all its sources that are not on a cycle with it
     * @param cycle given the items of each cycle before any of them is visited; the list is valid only in the call
     */
    public DepthFirstWalk(Function<T, List<T>> sources, Consumer<T> visit, Consumer<List<T>> cycle) {
        this.sources = sources;
        this.visit = visit;
        this.cycle = cycle;
    }

    /** Visits {@code start} and all that it needs, except what an earlier call has visited. */
    public void from(T start) {
        List<T> path = new ArrayList<>();
        Map<T, Integer> depths = new HashMap<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(List.of(start).iterator()));
        while (!pending.isEmpty()) {
            if (pending.element().hasNext()) {
                T item = pending.element().next();
                Integer depth = depths.get(item);
                if (depth != null) {
                    cycle.accept(path.subList(depth, path.size()));
                } else if (seen.add(item)) {
                    depths.put(item, path.size());
                    path.add(item);
                    pending.push(sources.apply(item).iterator());
                }
            } else {
                pending.pop();
                if (!path.isEmpty()) {
                    T finished = path.remove(path.size() - 1);
                    depths.remove(finished);
                    visit.accept(finished);
                }
            }
        }
    }
}
