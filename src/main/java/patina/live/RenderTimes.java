package patina.live;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import patina.eval.Evaluator;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Step;
import patina.graph.OutputPort;
import patina.texture.Size;

/** Records how long each node takes at each size, and predicts from that how long a render will take. */
final class RenderTimes {
    private static final double UNKNOWN_NANOS_PER_PIXEL = 8;

    private final Map<Size, Map<String, Long>> nanos =
            new TreeMap<>(Comparator.comparingInt(Size::pixels).thenComparingInt(Size::width));
    private final Map<Size, Map<String, Long>> latest = new HashMap<>();

    Evaluator.Listener recording(Size size, BiConsumer<OutputPort, Outcome> outcomes) {
        return recording(size, outcomes, share -> {});
    }

    /** Records what each step takes. A time rises by a quarter at most, because one slow run is usually an outlier. */
    Evaluator.Listener recording(Size size, BiConsumer<OutputPort, Outcome> outcomes, DoubleConsumer progress) {
        Map<String, Long> times = nanos.computeIfAbsent(size, unused -> new HashMap<>());
        return new Evaluator.Listener() {
            @Override
            public void finished(OutputPort output, Outcome outcome) {
                outcomes.accept(output, outcome);
            }

            @Override
            public void computed(Step step, long taken, double share) {
                latest.computeIfAbsent(size, unused -> new HashMap<>()).put(step.path(), taken);
                times.merge(step.path(), taken, (old, now) -> Math.min(now, old + old / 4));
                progress.accept(share);
            }
        };
    }

    /** The sum over a node and all that is inside it, by the id that {@code idOf} gives each path. */
    Map<String, Long> totals(Plan plan, Function<String, Optional<String>> idOf) {
        Map<String, Long> known = latest.getOrDefault(plan.graph().size(), Map.of());
        Map<String, Long> totals = new HashMap<>();
        for (Step step : plan.steps()) {
            Long taken = known.get(step.path());
            if (taken != null) {
                idOf.apply(step.path()).ifPresent(id -> totals.merge(id, taken, Long::sum));
            }
        }
        return totals;
    }

    /** In nanoseconds. */
    double estimate(List<Step> steps, Size size) {
        double sum = 0;
        for (Step step : steps) {
            sum += estimate(step.path(), size);
        }
        return sum;
    }

    /**
     * From the nearest size, this one or larger, that the step has been computed at. It is never more than a larger
     * size took, nor more for each pixel than a smaller one, so that a time from before the code was compiled does not
     * stand for ever.
     */
    private double estimate(String path, Size size) {
        double least = Double.POSITIVE_INFINITY;
        boolean nearestSeen = false;
        for (Map.Entry<Size, Map<String, Long>> times : nanos.entrySet()) {
            Long taken = times.getValue().get(path);
            int pixels = times.getKey().pixels();
            if (taken != null) {
                least = Math.min(least, nearestSeen ? taken : (double) taken * size.pixels() / pixels);
                nearestSeen = pixels >= size.pixels();
            }
        }
        return Double.isInfinite(least) ? UNKNOWN_NANOS_PER_PIXEL * size.pixels() : least;
    }
}
