package patina.algorithm.distance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** The outline of the pixels in a disc, as a convex polygon with its corners on pixels. */
final class DigitalDisc {
    /** A side that is {@code count} times a step of so many pixels across and down. The step has no shorter part. */
    record Side(int across, int down, int count) {}

    private DigitalDisc() {}

    /** The sides from the middle of the top to the middle of the right. */
    static List<Side> quarter(int radius) {
        // A quarter of a pixel is added to the radius, or the disc would have a single pixel at each pole.
        double reach = radius + 0.25;
        int[] heights = new int[radius + 1];
        for (int x = 0; x <= radius; x++) {
            heights[x] = (int) Math.sqrt(reach * reach - (double) x * x);
        }
        List<Side> sides = new ArrayList<>();
        for (int x = 0; x < radius; ) {
            int next = nextCorner(heights, x);
            sides.add(side(next - x, heights[x] - heights[next]));
            x = next;
        }
        if (heights[radius] > 0) {
            sides.add(side(0, heights[radius]));
        }
        return sides;
    }

    /** The furthest column among those that the gentlest descent from a corner reaches. */
    private static int nextCorner(int[] heights, int from) {
        int best = from + 1;
        for (int x = best + 1; x < heights.length; x++) {
            if ((heights[from] - heights[x]) * (best - from) <= (heights[from] - heights[best]) * (x - from)) {
                best = x;
            }
        }
        return best;
    }

    private static Side side(int across, int down) {
        int count = BigInteger.valueOf(across).gcd(BigInteger.valueOf(down)).intValue();
        return new Side(across / count, down / count, count);
    }
}
