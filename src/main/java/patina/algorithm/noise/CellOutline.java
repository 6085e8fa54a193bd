package patina.algorithm.noise;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import patina.math.Floats;

/** Finds the sides of a Voronoi cell by cutting a square down with the bisector to each nearby point. */
final class CellOutline {
    /** No place is further than 2 from a point, so no neighbour is more squares away than this. */
    static final int REACH = 3;

    static final int SPAN = 2 * REACH + 1;

    /** Places in the block of squares around a cell, nearest first, since those cut off the most. */
    private static final int[] NEAREST_FIRST = IntStream.range(0, SPAN * SPAN)
            .boxed()
            .sorted(Comparator.comparingInt(place -> across(place) * across(place) + down(place) * down(place)))
            .skip(1)
            .mapToInt(Integer::intValue)
            .toArray();

    /** For each corner: x, y and the place of the neighbour beyond the side that starts there. */
    private float[] corners = new float[3 * (SPAN * SPAN + 4)];

    private float[] next = new float[corners.length];
    private int length;

    static int across(int place) {
        return place % SPAN - REACH;
    }

    static int down(int place) {
        return place / SPAN - REACH;
    }

    /** The places of the cell's neighbours, given every place's point as seen from the cell's own. */
    int[] neighbours(float[] xs, float[] ys) {
        length = 0;
        add(-REACH, -REACH, 0);
        add(REACH, -REACH, 0);
        add(REACH, REACH, 0);
        add(-REACH, REACH, 0);
        float farthest = squaredRadius();
        for (int place : NEAREST_FIRST) {
            // A bisector lies half as far away as its point. The margin is for rounding.
            if (xs[place] * xs[place] + ys[place] * ys[place] < 4.1f * farthest) {
                cut(xs[place], ys[place], place);
                farthest = squaredRadius();
            }
        }
        int[] places = new int[length / 3];
        int count = 0;
        for (int i = 0; i < length; i += 3) {
            int end = (i + 3) % length;
            if (Floats.length(next[end] - next[i], next[end + 1] - next[i + 1]) > 1e-5f) {
                places[count++] = (int) next[i + 2];
            }
        }
        return Arrays.copyOf(places, count);
    }

    /** The radius of the circle inside the last cell, were all its sides to touch one. */
    float inradius(float scaleX, float scaleY) {
        float twiceArea = 0;
        float perimeter = 0;
        for (int i = 0; i < length; i += 3) {
            int end = (i + 3) % length;
            twiceArea += next[i] * next[end + 1] - next[end] * next[i + 1];
            perimeter += Floats.length((next[end] - next[i]) * scaleX, (next[end + 1] - next[i + 1]) * scaleY);
        }
        return twiceArea * scaleX * scaleY / perimeter;
    }

    /** Of the farthest corner. */
    private float squaredRadius() {
        float farthest = 0;
        for (int i = 0; i < length; i += 3) {
            farthest = Math.max(farthest, next[i] * next[i] + next[i + 1] * next[i + 1]);
        }
        return farthest;
    }

    private void cut(float x, float y, int place) {
        float[] old = next;
        next = corners;
        corners = old;
        int oldLength = length;
        length = 0;
        float limit = (x * x + y * y) / 2;
        for (int i = 0; i < oldLength; i += 3) {
            int end = i + 3 == oldLength ? 0 : i + 3;
            float from = old[i] * x + old[i + 1] * y - limit;
            float to = old[end] * x + old[end + 1] * y - limit;
            if (from <= 0) {
                add(old[i], old[i + 1], old[i + 2]);
            }
            if (from <= 0 != to <= 0) {
                float t = from / (from - to);
                add(
                        Floats.lerp(old[i], old[end], t),
                        Floats.lerp(old[i + 1], old[end + 1], t),
                        from <= 0 ? place : old[i + 2]);
            }
        }
    }

    private void add(float x, float y, float place) {
        next[length++] = x;
        next[length++] = y;
        next[length++] = place;
    }
}
