package patina.algorithm.pattern;

import patina.math.Floats;
import patina.math.Hash;

/**
 * Fans that lie like fish scales: each is the top half of a disc, and a tail between the two fans below it.
 *
 * <p>With x and "up" measured from the tail's tip and r² = x² + up², the courses are circles of constant up / r² and
 * the joints are circles of constant x / r². The two families cross at right angles, and the fan's own sides are the
 * joints at ±1/2, so no stone has to be cut. Stones get smaller towards the ends of a course, as a paver lays them.
 */
public record FanBond(CurvedBond.Style style) implements CurvedBond {
    @Override
    public void locate(float u, float v, Sides sides) {
        int row = Floats.floor(v) + 1;
        if (Floats.length(fromCentre(u, row), row - v) >= 1) {
            row--;
        }
        float x = fromCentre(u, row);
        float up = Math.max(1e-6f, row + 1 - v);
        float squared = x * x + up * up;
        float radius = squared / up / 2;
        int courses = style.courses();
        // Where the tail is narrower than a stone, one wedge fills the rest of it.
        int wedge = Math.round(courses - (float) Math.sqrt(0.45f * courses));
        int course = Math.max(0, Math.min(wedge, (int) ((1 - radius) * courses)));
        float outerRadius = 1 - (float) course / courses;
        float innerRadius = outerRadius - 1f / courses;
        sides.outer = inside(up, 0.5f / outerRadius, squared);
        sides.inner = course == wedge ? (float) Math.sqrt(squared) : -inside(up, 0.5f / innerRadius, squared);
        sides.pointOut(x, radius - up);
        sides.cut = Brick.UNCUT;

        float diameter = outerRadius + innerRadius;
        int stones = course == wedge ? 1 : Math.max(1, Math.round(diameter * diameter * courses / 2 / style.aspect()));
        int id = style.courseId(Floats.floor((u + (row & 1)) / 2), row, course);
        float at = (x / squared + 0.5f) * stones;
        int stone = Math.max(0, Math.min(stones - 1, (int) at));
        if (stone > 0 && at < joint(id, course, stone, stones)) {
            stone--;
        } else if (stone < stones - 1 && at >= joint(id, course, stone + 1, stones)) {
            stone++;
        }
        sides.before = inside(x, joint(id, course, stone, stones) / stones - 0.5f, squared);
        sides.after = -inside(x, joint(id, course, stone + 1, stones) / stones - 0.5f, squared);
        sides.id = Hash.of(id, stone);
    }

    /** In stones. Every other course is shifted the other way, so that joints do not line up. */
    private float joint(int id, int course, int index, int stones) {
        boolean isEnd = index == 0 || index == stones;
        return isEnd ? index : index + (course % 2 == 0 ? 0.15f : -0.15f) + style.stray(id, index);
    }

    private static float fromCentre(float u, int row) {
        return 2 * Floats.fraction((u + (row & 1)) / 2) - 1;
    }

    /** The signed distance to the circle on which coordinate / r² is the level. At level 0 that is a straight line. */
    private static float inside(float coordinate, float level, float squared) {
        float excess = coordinate - level * squared;
        return 2 * excess / (1 + (float) Math.sqrt(Math.max(0, 1 - 4 * level * excess)));
    }
}
