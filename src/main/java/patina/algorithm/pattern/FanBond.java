package patina.algorithm.pattern;

import patina.math.Floats;
import patina.math.Hash;

/**
 * Fans of quarter circles, as setts are laid in a street. Each fan is one unit wide, and all its arcs have one radius.
 *
 * <p>Every other fan is half a course lower. Quarter circles meet at right angles, so each course ends squarely against
 * the side of its neighbour, and no stone has to be cut. A course narrows towards its ends, and its stones shorten with
 * it.
 */
public record FanBond(CurvedBond.Style style) implements CurvedBond {
    /** A quarter of this circle spans one unit. */
    private static final float RADIUS = (float) Math.sqrt(0.5);

    /** How many square stones fit in a course, for each course in a unit of height: RADIUS × 2 asinh(1). */
    private static final float STONES_PER_COURSE = 1.2465f;

    @Override
    public void locate(float u, float v, Sides sides) {
        // Of the arcs above a place, the lowest owns it. That may be an arc of the next fan.
        int fan = Floats.floor(u);
        int level = levelAbove(fan, u, v);
        int next = u - fan < 0.5f ? fan - 1 : fan + 1;
        if (Math.abs(u - next - 0.5f) < RADIUS) {
            int nextLevel = levelAbove(next, u, v);
            if (nextLevel > level) {
                fan = next;
                level = nextLevel;
            }
        }
        float x = u - fan - 0.5f;
        float up = Math.max(1e-6f, centre(level + 1) - v);
        sides.outer = -outside(x, v, level);
        sides.inner = outside(x, v, level + 2);
        sides.pointOut(x, -up);
        sides.cut = Brick.UNCUT;

        // Every other course has one more stone, so that joints do not line up.
        int levels = 2 * style.courses();
        int course = Math.floorMod(level, levels);
        int stones = Math.max(1, (int) (STONES_PER_COURSE * style.courses() / style.aspect())) + course / 2 % 2;
        int id = style.courseId(Math.floorDiv(fan, 2), Math.floorDiv(level, levels), course);
        float slope = x / up;
        int stone = (int) Floats.clamp((slope + 1) / 2 * stones, 0, stones - 1);
        while (stone > 0 && slope < joint(id, stone, stones)) {
            stone--;
        }
        while (stone < stones - 1 && slope >= joint(id, stone + 1, stones)) {
            stone++;
        }
        sides.before = outside(x + 1, v, level + 1);
        if (stone > 0) {
            sides.before = Math.min(sides.before, rightOf(joint(id, stone, stones), x, up));
        }
        sides.after = outside(x - 1, v, level + 1);
        if (stone < stones - 1) {
            sides.after = Math.min(sides.after, -rightOf(joint(id, stone + 1, stones), x, up));
        }
        sides.id = Hash.of(id, stone);
    }

    /** The level of a fan's nearest arc above a place. Levels are half courses, and odd in odd fans. */
    private int levelAbove(int fan, float u, float v) {
        float x = u - fan - 0.5f;
        float crown = v - RADIUS + (float) Math.sqrt(Math.max(0, RADIUS * RADIUS - x * x));
        int odd = fan & 1;
        return 2 * Floats.floor(crown * style.courses() - odd / 2f) + odd;
    }

    private float centre(int level) {
        return RADIUS + level / (2f * style.courses());
    }

    /** The signed distance to the arc of a level, where x is measured from the middle of its fan. */
    private float outside(float x, float v, int level) {
        return Floats.length(x, Math.max(0, centre(level) - v)) - RADIUS;
    }

    /** A joint's slope from the upright, from -1 to 1. The cubic is close to the sinh that keeps stones square. */
    private float joint(int id, int index, int stones) {
        float along = 2 * (index + style.stray(id, index)) / stones - 1;
        return along * (0.88f + 0.12f * along * along);
    }

    /** The signed distance to the line of this slope through the course's centre. */
    private static float rightOf(float slope, float x, float up) {
        return (x - slope * up) / Floats.length(1, slope);
    }
}
