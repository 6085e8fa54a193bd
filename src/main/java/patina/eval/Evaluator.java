package patina.eval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import patina.graph.Link;
import patina.texture.Frame;
import patina.texture.Size;
import patina.texture.Texture;

/** Renders what is asked of a plan. Several threads may use one evaluator at once. */
public final class Evaluator {
    private final TextureCache cache;

    /** Hears of a render as it goes, on the thread that asked for it. */
    @FunctionalInterface
    public interface Listener {
        /** Called once for each link asked for, as soon as it is known. */
        void finished(Link link, Outcome outcome);

        /** Called for each step that was really computed; {@code share} of the whole render is then done. */
        default void computed(Step step, long nanos, double share) {}
    }

    public Evaluator(TextureCache cache) {
        this.cache = cache;
    }

    /** Caches nothing, so that a render holds only the textures it still needs. */
    public static Evaluator oneOff() {
        return new Evaluator(new TextureCache(0));
    }

    /** A node that fails stops only what depends on it. Throws {@link CancellationException} once cancelled. */
    public void render(Plan plan, Collection<Link> wanted, Frame frame, Listener listener) {
        new Evaluation(plan, wanted, frame.size(), cache).run(frame, listener);
    }

    public Map<Link, Outcome> render(Plan plan, Collection<Link> wanted, Frame frame) {
        Map<Link, Outcome> outcomes = new LinkedHashMap<>();
        render(plan, wanted, frame, outcomes::put);
        return outcomes;
    }

    /** All or nothing: a picture for each link, or else a {@link RenderException}. */
    public List<Texture> renderAll(Plan plan, List<Link> wanted, Frame frame, DoubleConsumer progress) {
        List<Problem> known = wanted.stream()
                .flatMap(link ->
                        plan.source(link) instanceof Source.Broken broken ? Stream.of(broken.cause()) : Stream.empty())
                .toList();
        if (!known.isEmpty()) {
            throw new RenderException(known);
        }
        Map<Link, Texture> pictures = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        render(plan, wanted, frame, new Listener() {
            @Override
            public void finished(Link link, Outcome outcome) {
                outcome.picture().ifPresent(texture -> pictures.put(link, texture));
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
    public List<Step> missing(Plan plan, Collection<Link> wanted, Size size) {
        return new Evaluation(plan, wanted, size, cache).missing();
    }
}
