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

    /**
     * What is known of one step at one size, in nanoseconds.
     *
     * @param order higher for a time that was taken later
     */
    private record Time(long latest, long usual, long order) {
        /** One slow run is usually an outlier and adds a quarter at most, but a second one confirms it. */
        Time followedBy(Time next) {
            return new Time(next.latest, Math.min(next.latest, Math.max(latest, usual + usual / 4)), next.order);
        }
    }

    private final Map<Size, Map<String, Time>> bySize =
            new TreeMap<>(Comparator.comparingInt(Size::pixels).thenComparingInt(Size::width));
    private long count;

    Evaluator.Listener recording(Size size, BiConsumer<OutputPort, Outcome> outcomes) {
        return recording(size, outcomes, share -> {});
    }

    /** Records what each step takes. */
    Evaluator.Listener recording(Size size, BiConsumer<OutputPort, Outcome> outcomes, DoubleConsumer progress) {
        Map<String, Time> times = bySize.computeIfAbsent(size, unused -> new HashMap<>());
        return new Evaluator.Listener() {
            @Override
            public void finished(OutputPort output, Outcome outcome) {
                outcomes.accept(output, outcome);
            }

            @Override
            public void computed(Step step, long taken, double share) {
                times.merge(step.path(), new Time(taken, taken, ++count), Time::followedBy);
                progress.accept(share);
            }
        };
    }

    /** The sum over a node and all that is inside it, by the id that {@code idOf} gives each path. */
    Map<String, Long> totals(Plan plan, Function<String, Optional<String>> idOf) {
        Map<String, Time> known = bySize.getOrDefault(plan.graph().size(), Map.of());
        Map<String, Long> totals = new HashMap<>();
        for (Step step : plan.steps()) {
            Time taken = known.get(step.path());
            if (taken != null) {
                idOf.apply(step.path()).ifPresent(id -> totals.merge(id, taken.latest(), Long::sum));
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
     * From the nearest size, this one or larger, that the step has been computed at. Times taken since then at other
     * sizes limit it, so that one from before the code was compiled does not stand for ever: a step takes no longer
     * than at a larger size, and no longer for each pixel than at a smaller one.
     */
    private double estimate(String path, Size size) {
        long nearest = 0;
        for (Map.Entry<Size, Map<String, Time>> times : bySize.entrySet()) {
            Time time = times.getValue().get(path);
            if (time != null && times.getKey().pixels() >= size.pixels()) {
                nearest = time.order();
                break;
            }
        }
        double least = Double.POSITIVE_INFINITY;
        for (Map.Entry<Size, Map<String, Time>> times : bySize.entrySet()) {
            Time time = times.getValue().get(path);
            if (time != null && time.order() >= nearest) {
                double ratio = (double) size.pixels() / times.getKey().pixels();
                least = Math.min(least, time.usual() * (time.order() == nearest ? ratio : Math.max(1, ratio)));
            }
        }
        return Double.isInfinite(least) ? UNKNOWN_NANOS_PER_PIXEL * size.pixels() : least;
    }
}
