package patina.algorithm.stamp;

import java.util.Arrays;
import patina.math.Hash;
import patina.texture.Edge;
import patina.texture.Point;

/**
 * Generates evenly spread random points on a tile by Mitchell's method: of a few candidates, each point is the one
 * furthest from all earlier points. A point depends only on those before it, so asking for more moves none.
 */
public final class EvenPoints {
    private static final int NONE = -1;

    private final float aspect;
    private final float[] xs;
    private final float[] ys;

    /** A grid of linked lists: the last point in each cell, and for each point the one before it in its cell. */
    private int[] lasts = {NONE};

    private final int[] earlier;
    private int columns = 1;
    private int rows = 1;
    private int count;

    /** The aspect is the tile's height over its width. */
    public EvenPoints(int capacity, float aspect) {
        this.aspect = aspect;
        xs = new float[capacity];
        ys = new float[capacity];
        earlier = new int[capacity];
    }

    /** The next point, in fractions of the width and the height. */
    public Point add(int seed, int candidates) {
        if (count > 2 * lasts.length) {
            refine();
        }
        float best = -1;
        for (int i = 0; i < candidates; i++) {
            float x = Hash.unit(Hash.of(seed, 2 * i));
            float y = Hash.unit(Hash.of(seed, 2 * i + 1));
            float clearance = candidates == 1 ? 0 : clearance(x, y, best);
            if (clearance > best) {
                best = clearance;
                xs[count] = x;
                ys[count] = y;
            }
        }
        enter(count++);
        return new Point(xs[count - 1], ys[count - 1]);
    }

    /** The squared distance to the nearest point in the cells around, or anything up to {@code toBeat} if less. */
    private float clearance(float x, float y, float toBeat) {
        float least = Float.MAX_VALUE;
        for (int cell = 0; cell < 9 && least > toBeat; cell++) {
            // Starts with the middle cell, which is the likeliest to end the search.
            int column = Edge.WRAP.resolve((int) (x * columns) + (cell + 1) % 3 - 1, columns);
            int row = Edge.WRAP.resolve((int) (y * rows) + (cell / 3 + 1) % 3 - 1, rows);
            for (int point = lasts[row * columns + column]; point != NONE; point = earlier[point]) {
                float dx = 0.5f - Math.abs(0.5f - Math.abs(xs[point] - x));
                float dy = (0.5f - Math.abs(0.5f - Math.abs(ys[point] - y))) * aspect;
                least = Math.min(least, dx * dx + dy * dy);
            }
        }
        return least;
    }

    /** Halves the longer side of the cells, which keeps one or two points in each. */
    private void refine() {
        if (aspect * columns > rows) {
            rows *= 2;
        } else {
            columns *= 2;
        }
        lasts = new int[columns * rows];
        Arrays.fill(lasts, NONE);
        for (int point = 0; point < count; point++) {
            enter(point);
        }
    }

    private void enter(int point) {
        int cell = columns * (int) (ys[point] * rows) + (int) (xs[point] * columns);
        earlier[point] = lasts[cell];
        lasts[cell] = point;
    }
}
