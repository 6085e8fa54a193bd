package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import patina.graph.OutputPort;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.texture.Texture;
import patina.work.MemoryBudget;

/** Renders what is asked of a plan. Several threads may use one evaluator at once. */
public final class Evaluator {
    private final TextureCache cache;

    /** Is told of a render's progress, on the thread that asked for it. */
    @FunctionalInterface
    public interface Listener {
        /** Called once for each output asked for, as soon as it is known. */
        void finished(OutputPort output, Outcome outcome);

        /**
         * Called for each step that was really computed; {@code share} of the whole render is then done. Steps that
         * ran side by side share that time between them.
         */
        default void computed(Step step, long nanos, double share) {}
    }

    public Evaluator(TextureCache cache) {
        this.cache = cache;
    }

    /** Caches nothing, so that a render holds only the textures it still needs. */
    public static Evaluator oneOff() {
        return new Evaluator(TextureCache.none());
    }

    /** The budget that its cache draws on. */
    public MemoryBudget budget() {
        return cache.budget();
    }

    /** A node that fails stops only what depends on it. Throws {@link CancellationException} once cancelled. */
    public void render(Plan plan, Collection<OutputPort> wanted, RenderContext context, Listener listener) {
        new Evaluation(plan, wanted, context.size(), cache).run(context, listener);
    }

    public Map<OutputPort, Outcome> render(Plan plan, Collection<OutputPort> wanted, RenderContext context) {
        Map<OutputPort, Outcome> outcomes = new LinkedHashMap<>();
        render(plan, wanted, context, outcomes::put);
        return outcomes;
    }

    /** All or nothing: a picture for each output, or else a {@link RenderException}. */
    public List<Texture> renderAll(Plan plan, List<OutputPort> wanted, RenderContext context, DoubleConsumer progress) {
        List<Problem> known = wanted.stream()
                .flatMap(output -> plan.source(output) instanceof Source.Broken broken
                        ? Stream.of(broken.cause())
                        : Stream.empty())
                .toList();
        if (!known.isEmpty()) {
            throw new RenderException(known);
        }
        Map<OutputPort, Texture> pictures = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        render(plan, wanted, context, new Listener() {
            @Override
            public void finished(OutputPort output, Outcome outcome) {
                outcome.picture().ifPresent(texture -> pictures.put(output, texture));
                outcome.problem().ifPresent(problems::add);
            }

            @Override
            public void computed(Step step, long nanos, double share) {
                progress.accept(share);
            }
        });
        if (!problems.isEmpty()) {
            throw new RenderException(problems);
        }
        return wanted.stream().map(pictures::get).toList();
    }

    /** The steps that a render would have to compute now. */
    public List<Step> missing(Plan plan, Collection<OutputPort> wanted, Size size) {
        return new Evaluation(plan, wanted, size, cache).missing();
    }
}
