package patina.document;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import patina.eval.Plan;
import patina.eval.Step;
import patina.texture.Size;

/** What each node took when it was last computed, and from that, how large a picture can be ready in time. */
final class Costs {
    /** Leaves half of the 50 ms in which a drag feels immediate for showing the picture. */
    private static final double DRAFT_NANOS = 22e6;

    private static final double UNKNOWN_NANOS_PER_PIXEL = 8;
    private static final int SMALLEST_DRAFT = 128;

    private final Map<Size, Map<String, Long>> nanos = new HashMap<>();

    void record(Step step, Size size, long taken) {
        nanos.computeIfAbsent(size, unused -> new HashMap<>()).put(step.path(), taken);
    }

    /** The sum over a node and all that is inside it, by the id that {@code idOf} gives each path. */
    Map<String, Long> totals(Plan plan, Function<String, Optional<String>> idOf) {
        Map<String, Long> known = nanos.getOrDefault(plan.graph().size(), Map.of());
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
        for (int side = Size.MAX_SIDE; side >= SMALLEST_DRAFT && least > DRAFT_NANOS; side /= 2) {
            Size size = full.within(side);
            if (side == Size.MAX_SIDE || !size.equals(full)) {
                double estimate = missing.apply(size).stream()
                        .mapToDouble(step -> estimate(step, size))
                        .sum();
                if (estimate < least) {
                    least = estimate;
                    quickest = size;
                }
            }
        }
        return quickest;
    }

    /** The best rate seen at any size: a slow one is more often a cold start than the truth. */
    private double estimate(Step step, Size size) {
        return size.pixels()
                * nanos.entrySet().stream()
                        .filter(times -> times.getKey().pixels() >= size.pixels())
                        .filter(times -> times.getValue().containsKey(step.path()))
                        .mapToDouble(times -> (double) times.getValue().getOrDefault(step.path(), 0L)
                                / times.getKey().pixels())
                        .min()
                        .orElse(UNKNOWN_NANOS_PER_PIXEL);
    }
}
