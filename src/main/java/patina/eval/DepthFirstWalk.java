package patina.eval;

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

/** A depth-first walk that keeps its own stack, so that a chain may be as long as it likes. */
final class DepthFirstWalk<T> {
    private final Function<T, List<T>> sources;
    private final Consumer<T> visit;
    private final Consumer<List<T>> cycle;
    private final Set<T> seen = new HashSet<>();

    /**
     * @param visit called once for each item, after all its sources that are not on a cycle with it
     * @param cycle given the items of each cycle before any of them is visited; the list is valid only in the call
     */
    DepthFirstWalk(Function<T, List<T>> sources, Consumer<T> visit, Consumer<List<T>> cycle) {
        this.sources = sources;
        this.visit = visit;
        this.cycle = cycle;
    }

    void from(T start) {
        List<T> trail = new ArrayList<>();
        Map<T, Integer> depths = new HashMap<>();
        Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(List.of(start).iterator()));
        while (!pending.isEmpty()) {
            if (pending.element().hasNext()) {
                T item = pending.element().next();
                Integer depth = depths.get(item);
                if (depth != null) {
                    cycle.accept(trail.subList(depth, trail.size()));
                } else if (seen.add(item)) {
                    depths.put(item, trail.size());
                    trail.add(item);
                    pending.push(sources.apply(item).iterator());
                }
            } else {
                pending.pop();
                if (!trail.isEmpty()) {
                    T finished = trail.remove(trail.size() - 1);
                    depths.remove(finished);
                    visit.accept(finished);
                }
            }
        }
    }
}
