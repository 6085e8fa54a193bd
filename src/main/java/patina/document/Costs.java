package patina.document;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import patina.eval.Evaluator;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Step;
import patina.graph.Link;
import patina.texture.Size;

/** What each node took when it was last computed, and from that, how large a picture can be ready in time. */
final class Costs {
    /** Of the 50 ms in which a drag feels immediate, most goes to lighting the picture and waiting for a frame. */
    private static final double DRAFT_NANOS = 7e6;

    private static final double UNKNOWN_NANOS_PER_PIXEL = 8;
    private static final int SMALLEST_DRAFT = 64;

    private final Map<Size, Map<String, Long>> nanos = new HashMap<>();
    private final Map<Size, Map<String, Long>> latest = new HashMap<>();

    /** Notes what each step takes. A time may rise only by half, as one slow run is more often bad luck than news. */
    Evaluator.Listener recording(Size size, BiConsumer<Link, Outcome> outcomes) {
        Map<String, Long> times = nanos.computeIfAbsent(size, unused -> new HashMap<>());
        return new Evaluator.Listener() {
            @Override
            public void finished(Link link, Outcome outcome) {
                outcomes.accept(link, outcome);
            }

            @Override
            public void computed(Step step, long taken, double share) {
                latest.computeIfAbsent(size, unused -> new HashMap<>()).put(step.path(), taken);
                times.merge(step.path(), taken, (old, now) -> Math.min(now, old + old / 2));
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

    /** The full size if that will be quick, and otherwise the largest power of two that will, or the quickest. */
    Size firstSize(Size full, Function<Size, List<Step>> missing) {
        Size quickest = full;
        double least = Double.MAX_VALUE;
        List<Step> steps = null;
        for (int side = Size.MAX_SIDE; side >= SMALLEST_DRAFT && least > DRAFT_NANOS; side /= 2) {
            Size size = full.within(side);
            if (side == Size.MAX_SIDE || !size.equals(full)) {
                // The smallest sizes fill their cache in no time, so what counts is what the next move will compute.
                List<Step> lacking = missing.apply(size);
                steps = steps == null || side >= Thumbnails.RENDERED_SIDE || lacking.size() < steps.size()
                        ? lacking
                        : steps;
                double estimate =
                        steps.stream().mapToDouble(step -> estimate(step, size)).sum();
                if (estimate < least) {
                    least = estimate;
                    quickest = size;
                }
            }
        }
        return quickest;
    }

    /** From the nearest size, this one or larger, that the step has been computed at. */
    private double estimate(Step step, Size size) {
        return size.pixels()
                * nanos.entrySet().stream()
                        .filter(times -> times.getKey().pixels() >= size.pixels()
                                && times.getValue().containsKey(step.path()))
                        .min(Comparator.comparingInt(times -> times.getKey().pixels()))
                        .map(times -> (double) times.getValue().getOrDefault(step.path(), 0L)
                                / times.getKey().pixels())
                        .orElse(UNKNOWN_NANOS_PER_PIXEL);
    }
}
