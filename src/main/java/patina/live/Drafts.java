package patina.live;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.Step;
import patina.eval.TextureCache;
import patina.graph.OutputPort;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/** The small pictures that stand in while the full size would be late. Used by the render thread alone. */
final class Drafts {
    /** Of the 50 ms in which a drag feels immediate, most goes to lighting the picture and waiting for a frame. */
    private static final double BUDGET_NANOS = 4e6;

    /** When even the smallest draft is late, a larger one may take this many times as long. */
    private static final double LEEWAY = 1.25;

    private static final int SMALLEST_SIDE = 64;

    private static final int REHEARSALS = 40;
    private static final long MOST_REHEARSAL_NANOS = 2_000_000_000L;

    private final TextureCache cache = new TextureCache(Runtime.getRuntime().maxMemory() / 16);
    private final Evaluator drafter = new Evaluator(cache);
    private final Evaluator evaluator;
    private final RenderTimes times;
    private final Set<String> rehearsedTypes = new HashSet<>();
    private int lastSide = SMALLEST_SIDE;

    /** The evaluator is the one for the full size. */
    Drafts(Evaluator evaluator, RenderTimes times) {
        this.evaluator = evaluator;
        this.times = times;
    }

    Evaluator evaluatorFor(Size size, Plan plan) {
        return size.equals(plan.graph().size()) ? evaluator : drafter;
    }

    /** Old drafts are cheap to make again, and the collector would pause to copy each one that was kept. */
    void retain(Plan plan) {
        cache.retain(plan);
    }

    void clear() {
        cache.clear();
    }

    /** The full size if that will be quick, and otherwise the largest power of two that will. */
    Size firstSize(Plan plan, List<OutputPort> wanted) {
        Size full = plan.graph().size();
        List<Step> lacking = missing(plan, wanted, full);
        if (times.estimate(lacking, full) <= BUDGET_NANOS) {
            return full;
        }
        // The smallest sizes fill their cache in no time, so what counts is what each move of a drag computes.
        List<Step> lackingLast = missing(plan, wanted, full.within(lastSide));
        List<Step> changed = lackingLast.size() < lacking.size() ? lackingLast : lacking;
        double budget = Math.max(BUDGET_NANOS, LEEWAY * times.estimate(changed, full.within(SMALLEST_SIDE)));
        int side = Integer.highestOneBit(Math.max(full.width(), full.height()) - 1);
        for (; side > SMALLEST_SIDE; side /= 2) {
            Size size = full.within(side);
            if (times.estimate(changed, size) <= budget
                    && (side < Thumbnails.RENDERED_SIDE
                            || times.estimate(missing(plan, wanted, size), size) <= budget)) {
                break;
            }
        }
        lastSide = Math.max(SMALLEST_SIDE, side);
        return full.within(lastSide);
    }

    /**
     * Makes drafts that nobody sees, if the plan has types of node that are new here. A drag then finds their code
     * compiled, their costs known and the cache filled.
     */
    void rehearse(Plan plan, List<OutputPort> wanted, Workers workers) {
        List<String> types = plan.steps().stream().map(Step::type).toList();
        if (rehearsedTypes.containsAll(types)) {
            return;
        }
        long start = System.nanoTime();
        for (int round = 0; round < REHEARSALS && System.nanoTime() - start < MOST_REHEARSAL_NANOS; round++) {
            Size size = plan.graph().size().within(round % 4 == 1 ? 2 * SMALLEST_SIDE : SMALLEST_SIDE);
            Plan again = plan.next(plan.graph(), plan.folder());
            firstSize(again, wanted);
            (round < 2 ? evaluatorFor(size, plan) : Evaluator.oneOff())
                    .render(
                            again,
                            wanted,
                            new RenderContext(size, workers),
                            times.recording(size, (output, outcome) -> {}));
        }
        rehearsedTypes.addAll(types);
    }

    private List<Step> missing(Plan plan, List<OutputPort> wanted, Size size) {
        return evaluatorFor(size, plan).missing(plan, wanted, size);
    }
}
