package patina.algorithm.noise;

import java.util.ArrayDeque;
import java.util.Queue;
import patina.algorithm.raster.Strokes;
import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.RenderContext;

/**
 * Cracks that grow one after another, and stop where they meet an older one. They grow on a grid of their own, so the
 * network is the same at every size. Lengths are shares of the width, and angles are in turns.
 */
public final class CrackNetwork {
    /**
     * How cracks grow.
     *
     * @param branches the mean number that leave a crack of the full length
     * @param branchSize the length and width of a branch beside its parent's
     * @param attraction from 0 to 1, how sharply a crack turns to meet an older one squarely
     * @param evenness from 0 to 1, how thoroughly a main crack searches for the largest plate
     */
    public record Growth(
            float length,
            float width,
            float branches,
            int generations,
            float branchSize,
            float branchAngle,
            float bend,
            float roughness,
            float attraction,
            float evenness,
            float taper) {}

    /** Where a crack starts. Its size is a share of the full length and width. */
    private record Tip(
            float x, float y, float heading, float size, int generation, int crack, int parent, int random) {}

    private static final int COLUMNS = 512;
    private static final int MOST_ROWS = 16 * COLUMNS;

    /** Just under a square of the grid, so that no step jumps over a crack. */
    private static final float STEP = 0.95f / COLUMNS;

    /** A branch takes this many steps before it can meet its parent. */
    private static final int FIRST_STEPS = 8;

    /** The most pieces that are drawn, which bounds the memory. */
    private static final int MOST_PIECES = 400_000;

    /** Places, and then directions, that are tried for each main crack at an evenness of 0. */
    private static final int CANDIDATES = 6;

    /** The room around a place is measured in this many directions, for up to {@code SIGHT} steps. */
    private static final int RAYS = 8;

    private static final int SIGHT = 160;

    /** A crack is drawn to older ones within this many steps, and within {@code VIEW} turns of its course. */
    private static final int ATTRACTION_STEPS = 36;

    private static final float VIEW = 0.16f;

    /** It looks for them again after this many steps. */
    private static final int STEPS_PER_LOOK = 3;

    private final Growth growth;
    private final PlacementMask widths;
    private final RenderContext context;
    private final Strokes strokes;
    private final float aspect;
    private final int rows;

    /** The number of the crack that passes through each square, or 0. */
    private final int[] owners;

    private final Queue<Tip> tips = new ArrayDeque<>();
    private int cracks;
    private int pieces;

    /** The mask scales the width that is drawn, and has no say in where cracks grow. */
    public CrackNetwork(Growth growth, PlacementMask widths, Strokes strokes, RenderContext context) {
        this.growth = growth;
        this.widths = widths;
        this.strokes = strokes;
        this.context = context;
        aspect = (float) context.height() / context.width();
        rows = Math.max(1, Math.min(MOST_ROWS, Math.round(COLUMNS * aspect)));
        owners = new int[COLUMNS * rows];
    }

    /**
     * Grows a main crack both ways, within {@code spread} of {@code angle}. Of a few random places it takes the
     * furthest from other cracks, and of a few directions the shortest way across, as in a drying plate.
     */
    public void addMain(float angle, float spread, float size, int random) {
        float x = 0;
        float y = 0;
        int mostRoom = -1;
        int places = Math.round(CANDIDATES * (1 + 15 * growth.evenness()));
        for (int i = 0; i < places; i++) {
            float tryX = Hash.unit(Hash.of(random, i, 0));
            float tryY = aspect * Hash.unit(Hash.of(random, i, 1));
            int room = SIGHT;
            for (int ray = 0; ray < RAYS && room > mostRoom; ray++) {
                room = freeSteps(tryX, tryY, (float) ray / RAYS, room);
            }
            if (room > mostRoom) {
                mostRoom = room;
                x = tryX;
                y = tryY;
            }
        }
        float heading = angle;
        int shortest = Integer.MAX_VALUE;
        int directions = Math.round(CANDIDATES * (1 + 2 * growth.evenness()));
        for (int i = 0; i < directions; i++) {
            float direction = angle + spread * Hash.signed(Hash.of(random, i, 2));
            int across = freeSteps(x, y, direction, SIGHT) + freeSteps(x, y, direction + 0.5f, SIGHT);
            if (across < shortest) {
                shortest = across;
                heading = direction;
            }
        }
        int crack = ++cracks;
        grow(new Tip(x, y, heading, size, 0, crack, 0, Hash.of(random, -2)));
        grow(new Tip(x, y, heading + 0.5f, size, 0, crack, 0, Hash.of(random, -3)));
    }

    /** Grows the branches of the main cracks, a generation at a time. */
    public void addBranches() {
        while (!tips.isEmpty() && pieces < MOST_PIECES) {
            grow(tips.remove());
        }
    }

    /** The steps that a straight crack could take before it met another, up to {@code most}. */
    private int freeSteps(float x, float y, float heading, int most) {
        context.workers().checkCancelled();
        float dx = STEP * Approx.cos(heading);
        float dy = STEP * Approx.sin(heading);
        int steps = 0;
        while (steps < most && owners[square(x + steps * dx, y + steps * dy)] == 0) {
            steps++;
        }
        return steps;
    }

    private int square(float x, float y) {
        return Math.floorMod(Floats.floor(y / aspect * rows), rows) * COLUMNS
                + Math.floorMod(Floats.floor(x * COLUMNS), COLUMNS);
    }

    private void grow(Tip tip) {
        int random = tip.random();
        float steps = growth.length() / 2 * tip.size() * (1 - 0.5f * Hash.unit(Hash.of(random, -1))) / STEP;
        float forksPerStep = tip.generation() < growth.generations()
                ? growth.branches() * STEP / Math.max(STEP, growth.length() * (float) Math.sqrt(tip.size()))
                : 0;
        // A fork relieves the stress around it, so forks keep apart.
        float untilFork = 0.2f + Hash.unit(Hash.of(random, -2));
        float x = tip.x();
        float y = tip.y();
        Strokes.End last = end(x, y, tip.size());
        float turned = 0;
        float turning = 0;
        for (int i = 0; i < steps; i++) {
            float course = tip.heading() + turned + growth.bend() * 0.2f * wander(random, 1, i / 36f);
            if (growth.attraction() > 0 && i % STEPS_PER_LOOK == 0) {
                turning = growth.attraction() * turnTowardsOlder(tip, x, y, course);
            }
            turned += turning;
            // Kinks are held for a few steps, which makes straight runs with corners between them.
            float kink = 0.6f * Hash.signed(Hash.of(random, Floats.floor(i / 9f + wander(random, 2, i / 7f)), 3))
                    + 0.6f * Hash.signed(Hash.of(random, i / 2, 4));
            float heading = course + growth.roughness() * 0.2f * kink;
            x += STEP * Approx.cos(heading);
            y += STEP * Approx.sin(heading);
            float done = Math.min(1, (i + 1) / steps);
            float size = tip.size() * (1 - growth.taper() * done * done);
            float swell =
                    0.9f * wander(random, 5, i / 23f) + 0.8f * wander(random, 6, i / 4f) + 0.5f * wander(random, 7, i);
            Strokes.End end = end(x, y, size * Approx.exp2(1.4f * growth.roughness() * swell));
            strokes.add(last, end);
            pieces++;
            last = end;
            if (!claim(x, y, tip.crack(), i < FIRST_STEPS ? tip.parent() : 0)) {
                return;
            }
            untilFork -= forksPerStep;
            if (untilFork < 0) {
                int fork = Hash.of(random, i, 8);
                untilFork = 1 + 0.7f * Hash.signed(fork);
                float turn = growth.branchAngle() * (1 + 0.3f * Hash.signed(Hash.of(fork, 0)));
                float smaller = size * growth.branchSize() * (1 + 0.3f * Hash.signed(Hash.of(fork, 1)));
                tips.add(new Tip(
                        x,
                        y,
                        course + ((fork & 1) == 0 ? turn : -turn),
                        Math.min(size, smaller),
                        tip.generation() + 1,
                        ++cracks,
                        tip.crack(),
                        Hash.of(fork, 2)));
            }
        }
    }

    /**
     * The turn in one step towards the older cracks ahead, of which the nearer count for more. A crack frees the stress
     * across itself, so beside it the ground can only part at a right angle to it.
     */
    private float turnTowardsOlder(Tip tip, float x, float y, float course) {
        float turns = 0;
        float weights = 0;
        for (int ray = 0; ray < RAYS; ray++) {
            float turn = VIEW * (2f * ray / (RAYS - 1) - 1);
            float dx = STEP * Approx.cos(course + turn);
            float dy = STEP * Approx.sin(course + turn);
            for (int steps = 1; steps < ATTRACTION_STEPS; steps++) {
                int owner = owners[square(x + steps * dx, y + steps * dy)];
                if (owner != 0 && owner != tip.crack() && owner != tip.parent()) {
                    float nearness = 1f / (steps + 2);
                    float weight = nearness * nearness;
                    turns += weight * turn * nearness;
                    weights += weight;
                    break;
                }
            }
        }
        // The gain lets a crack finish its turn in the steps that are left.
        return weights > 0 ? 4 * turns / weights : 0;
    }

    private Strokes.End end(float x, float y, float size) {
        float radius = context.pixels(growth.width()) / 2 * size * widths.at(context.pixels(x), context.pixels(y));
        return new Strokes.End(context.pixels(x), context.pixels(y), radius, 1);
    }

    /** Marks a square, and says whether it was free. The one beside it is marked too, to close diagonal gaps. */
    private boolean claim(float x, float y, int crack, int ignored) {
        int square = square(x, y);
        int owner = owners[square];
        if (owner != 0 && owner != crack && owner != ignored) {
            return false;
        }
        owners[square] = crack;
        int beside = square(x + 1f / COLUMNS, y);
        if (owners[beside] == 0) {
            owners[beside] = crack;
        }
        return true;
    }

    /** Smooth noise in -1..1 along a crack, which is 0 where it starts. */
    private static float wander(int random, int which, float at) {
        int knot = (int) at;
        float from = knot == 0 ? 0 : Hash.signed(Hash.of(random, knot, which));
        return Floats.lerp(from, Hash.signed(Hash.of(random, knot + 1, which)), Floats.smoothstep(at - knot));
    }
}
