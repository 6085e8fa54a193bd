package patina.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import patina.eval.Outcome;
import patina.eval.Plan;
import patina.eval.Source;
import patina.graph.OutputPort;
import patina.shading.SurfaceMaps;
import patina.texture.AreaAverage;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;

/**
 * Smaller copies of the full-size maps that are wanted only to be lit. At 8192 pixels a copy takes a sixteenth of the
 * memory, so it stays in the cache when its original cannot, and an edit of one map does not compute the others again.
 */
final class ReducedPictures {
    private record Key(String digest, int output, Size full) {}

    private final MemoryBudget.Cache<Key, Texture> cache;

    ReducedPictures(MemoryBudget budget) {
        cache = budget.newCache();
    }

    /** The copies that exist of these outputs. From now on, those of other outputs are the first to be dropped. */
    Map<OutputPort, Outcome> find(Plan plan, Set<OutputPort> outputs) {
        Map<OutputPort, Key> keys = new HashMap<>();
        outputs.forEach(output -> keyOf(plan, output).ifPresent(key -> keys.put(output, key)));
        cache.keep(Set.copyOf(keys.values())::contains);
        Map<OutputPort, Outcome> found = new HashMap<>();
        keys.forEach((output, key) ->
                Optional.ofNullable(cache.get(key)).ifPresent(copy -> found.put(output, new Outcome.Done(copy))));
        return found;
    }

    /** Leaves a failure, a draft or a picture that is small enough as it is. */
    Outcome reduce(Plan plan, OutputPort output, Outcome outcome, RenderContext context) {
        Size size = context.size().within(SurfaceMaps.LARGEST_SIDE);
        if (size.equals(context.size()) || !(outcome instanceof Outcome.Done done)) {
            return outcome;
        }
        Key key = keyOf(plan, output).orElseThrow();
        return new Outcome.Done(
                cache.get(key, () -> AreaAverage.resize(done.texture(), context.resized(size)), Texture::bytes));
    }

    void close() {
        cache.close();
    }

    private static Optional<Key> keyOf(Plan plan, OutputPort output) {
        return plan.picture(output) instanceof Source.Computed source
                ? Optional.of(new Key(
                        source.step().digest(), source.output(), plan.graph().size()))
                : Optional.empty();
    }
}
