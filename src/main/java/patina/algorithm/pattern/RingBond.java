package patina.algorithm.pattern;

import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;

/** Circles of concentric courses around a round stone. Smaller ones, cut to fit, fill the gaps between the circles. */
public record RingBond(CurvedBond.Style style) implements CurvedBond {
    /** The radius of the middle stone, in courses. */
    private static final float MIDDLE = 0.7f;

    private static final float TURN = 2 * (float) Math.PI;

    @Override
    public void locate(float u, float v, Sides sides) {
        int column = Floats.floor(u / 2);
        int row = Floats.floor(v / 2);
        float x = u - 2 * column - 1;
        float y = v - 2 * row - 1;
        float radius = Floats.length(x, y);
        sides.cut = Brick.UNCUT;
        if (radius < 1) {
            locateInCircle(x, y, column, 2 * row + 1, sides);
            return;
        }
        sides.cut = radius - 1;
        sides.cutX = x / radius;
        sides.cutY = y / radius;
        int right = x < 0 ? 0 : 1;
        int down = y < 0 ? 0 : 1;
        locateInCircle(x + 1 - 2 * right, y + 1 - 2 * down, column + right, 2 * (row + down), sides);
    }

    private void locateInCircle(float x, float y, int column, int row, Sides sides) {
        float width = 1 / (style.courses() - 1 + MIDDLE);
        float radius = Floats.length(x, y);
        int course = Math.min(style.courses() - 1, (int) (radius / width + 1 - MIDDLE));
        int id = style.courseId(column, row, course);
        float outerRadius = (course + MIDDLE) * width;
        sides.pointOut(x, y);
        if (course == 0) {
            // The middle stone is a square slot, cut round.
            if (outerRadius - radius < sides.cut) {
                sides.cut = outerRadius - radius;
                sides.cutX = sides.outX;
                sides.cutY = sides.outY;
            }
            sides.pointOut(0, -1);
            sides.before = outerRadius + x;
            sides.after = outerRadius - x;
            sides.outer = outerRadius + y;
            sides.inner = outerRadius - y;
            sides.id = id;
            return;
        }
        sides.outer = outerRadius - radius;
        sides.inner = width - sides.outer;
        int stones = Math.max(3, Math.round(TURN * (course + MIDDLE - 0.5f) / style.aspect()));
        float at = (Approx.atan2(y, x) + Hash.unit(id)) * stones;
        int stone = Floats.floor(at);
        if (at < joint(id, stone, stones)) {
            stone--;
        } else if (at >= joint(id, stone + 1, stones)) {
            stone++;
        }
        float length = TURN * radius / stones;
        sides.before = (at - joint(id, stone, stones)) * length;
        sides.after = (joint(id, stone + 1, stones) - at) * length;
        sides.id = Hash.of(id, Math.floorMod(stone, stones));
    }

    private float joint(int id, int index, int stones) {
        return index + style.stray(id, Math.floorMod(index, stones));
    }
}
