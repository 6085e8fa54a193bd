package patina.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patina.eval.Evaluator;
import patina.eval.Plan;
import patina.eval.Step;
import patina.eval.TextureCache;
import patina.graph.OutputPort;
import patina.simd.Clock;
import patina.texture.RenderContext;
import patina.texture.Size;
import patina.work.Workers;

/** Chooses the size of the drafts that are shown while the full size would be late. For the render queue alone. */
final class Drafts {
    /** The side at which a draft looks sharp in a preview of the usual size. */
    private static final int SHARP_SIDE = Thumbnails.RENDERED_SIDE;

    /** Of the 50 ms in which a drag feels immediate, most goes to lighting the picture and waiting for a frame. */
    private static final double SHARP_BUDGET_NANOS = 16e6;

    /** A draft beyond {@link #SHARP_SIDE} gains little, and takes longer to show. */
    private static final double LARGE_BUDGET_NANOS = 4e6;

    /** A change of size flickers and computes every step anew, so the last draft's size may take this much longer. */
    private static final double SAME_SIZE_FACTOR = 1.5;

    /** When even the smallest draft is late, a larger one may take this many times as long. */
    private static final double LATE_DRAFT_FACTOR = 1.25;

    private static final int SMALLEST_SIDE = 64;

    /** A larger draft would crowd the small ones out of their cache, so it shares that of the full size. */
    private static final int LARGEST_KEPT_SIDE = 512;

    /** A stage is shown only if the next would take longer than this. */
    private static final double STAGE_NANOS = 500e6;

    /** A larger stage would delay the full size by seconds, for detail that only zooming in shows. */
    private static final int LARGEST_STAGE_SIDE = 2048;

    /** From {@link #SMALLEST_SIDE} to {@link #SHARP_SIDE}. */
    private static final int DRAFT_SIZES = 3;

    private static final int WARM_UP_ROUNDS = 40;
    private static final long MOST_WARM_UP_NANOS = 2_000_000_000L;

    private final TextureCache cache;
    private final Evaluator draftEvaluator;
    private final Clock clock;
    private final Evaluator evaluator;
    private final RenderTimes times;
    private final Set<String> warmTypes = new HashSet<>();
    private int lastSide = SMALLEST_SIDE;

    /** The evaluator is the one for the full size. */
    Drafts(Evaluator evaluator, RenderTimes times, Clock clock) {
        cache = new TextureCache(evaluator.budget());
        draftEvaluator = new Evaluator(cache);
        this.clock = clock;
        this.evaluator = evaluator;
        this.times = times;
    }

    Evaluator evaluatorFor(Size size, Plan plan) {
        boolean kept = !size.equals(plan.graph().size()) && size.equals(size.within(LARGEST_KEPT_SIDE));
        return kept ? draftEvaluator : evaluator;
    }

    /**
     * Drops the drafts of earlier states, which the collector would pause to copy. Those of this plan outlast the full
     * size's results, so that a large render does not slow the next drag.
     */
    void retain(Plan plan) {
        cache.keepOnly(plan);
    }

    void close() {
        cache.close();
    }

    /**
     * The full size if that will be quick, and otherwise the largest power of two that will.
     *
     * @param wantedAtFullSize leaves out what is already known at that size
     * @param lit whether the pictures are to be lit, which in a drag shows no more than a sharp draft has
     */
    Size firstSize(Plan plan, List<OutputPort> wanted, List<OutputPort> wantedAtFullSize, boolean lit) {
        Size full = plan.graph().size();
        List<Step> lacking = missing(plan, wantedAtFullSize, full);
        if (times.estimate(lacking, full) <= budgetFor(Math.max(full.width(), full.height()), lit)) {
            return full;
        }
        // The smallest sizes fill their cache in no time, so what counts is what each move of a drag computes.
        List<Step> lackingLast = missing(plan, wanted, full.within(lastSide));
        List<Step> changed = lackingLast.size() < lacking.size() ? lackingLast : lacking;
        double unavoidable = LATE_DRAFT_FACTOR * times.estimate(changed, full.within(SMALLEST_SIDE));
        int side = Integer.highestOneBit(Math.max(full.width(), full.height()) - 1);
        for (; side > SMALLEST_SIDE; side /= 2) {
            Size size = full.within(side);
            double budget = Math.max(budgetFor(side, lit), unavoidable);
            if (times.estimate(changed, size) <= budget
                    && (side < SHARP_SIDE || times.estimate(missing(plan, wanted, size), size) <= budget)) {
                break;
            }
        }
        lastSide = Math.max(SMALLEST_SIDE, side);
        return full.within(lastSide);
    }

    /** The sizes by which a draft becomes sharper once the thumbnails are done. The last is the full size. */
    List<Size> stagesAfter(Size draft, Plan plan, List<OutputPort> wantedAtFullSize) {
        Size full = plan.graph().size();
        List<Step> lacking = missing(plan, wantedAtFullSize, full);
        List<Size> stages = new ArrayList<>();
        int longer = Math.max(full.width(), full.height());
        for (int side = 2 * Thumbnails.RENDERED_SIDE; side <= Math.min(LARGEST_STAGE_SIDE, longer / 2); side *= 2) {
            Size size = full.within(side);
            Size next = side == LARGEST_STAGE_SIDE ? full : full.within(2 * side);
            if (size.pixels() > draft.pixels() && times.estimate(lacking, next) > STAGE_NANOS) {
                stages.add(size);
            }
        }
        stages.add(full);
        return stages;
    }

    /**
     * Makes drafts that nobody sees, if the plan has types of node that are new here. A drag then finds their code
     * compiled, their costs known and the cache filled.
     */
    void warmUp(Plan plan, List<OutputPort> wanted, Workers workers) {
        List<String> types = plan.steps().stream().map(Step::type).toList();
        if (warmTypes.containsAll(types)) {
            return;
        }
        long start = clock.nanos();
        for (int round = 0; round < WARM_UP_ROUNDS && clock.nanos() - start < MOST_WARM_UP_NANOS; round++) {
            Size size = plan.graph().size().within(SMALLEST_SIDE << round % DRAFT_SIZES);
            // With another seed, planning does all the work that it does in a drag.
            Plan again = round < DRAFT_SIZES ? plan : plan.next(plan.graph().withSeed(round), plan.folder());
            firstSize(again, wanted, wanted, false);
            (round < DRAFT_SIZES ? evaluatorFor(size, plan) : Evaluator.oneOff())
                    .render(
                            again,
                            wanted,
                            new RenderContext(size, workers),
                            times.recording(size, (output, outcome) -> {}));
        }
        warmTypes.addAll(types);
    }

    private double budgetFor(int side, boolean lit) {
        double large = lit ? 0 : LARGE_BUDGET_NANOS;
        double usual = side > SHARP_SIDE ? large : SHARP_BUDGET_NANOS;
        return side == lastSide ? SAME_SIZE_FACTOR * usual : usual;
    }

    private List<Step> missing(Plan plan, List<OutputPort> wanted, Size size) {
        return evaluatorFor(size, plan).missing(plan, wanted, size);
    }
}
