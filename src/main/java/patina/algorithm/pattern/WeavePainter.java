package patina.algorithm.pattern;

import patina.math.Floats;

/** Paints woven cloth, by interlacing the warp threads, which run down, with the weft threads, which run across. */
public final class WeavePainter {
    /** The twist is the strands that pass in the width of one thread. */
    public record Relief(float crimp, float strandDepth, float twist) {}

    /** How far, in threads, a thread goes on sinking after it has passed under another. */
    private static final float DIVE = 0.15f;

    private final WeaveThreads warp;
    private final WeaveThreads weft;
    private final Relief relief;
    private final int period;

    /** For each crossing, three bits: whether the thread is on top at the one before, at it and at the next. */
    private final int[][] alongWarp;

    private final int[][] alongWeft;
    private final float warpTwist;
    private final float weftTwist;

    public WeavePainter(WeaveThreads warp, WeaveThreads weft, WeavePattern pattern, Relief relief) {
        this.warp = warp;
        this.weft = weft;
        this.relief = relief;
        period = pattern.period();
        alongWarp = new int[period][warp.count];
        alongWeft = new int[period][warp.count];
        for (int row = 0; row < period; row++) {
            for (int column = 0; column < warp.count; column++) {
                for (int i = 0; i < 3; i++) {
                    alongWarp[row][column] |= pattern.warpOnTop(column, row + i - 1) ? 1 << i : 0;
                    alongWeft[row][column] |= pattern.warpOnTop(column + i - 1, row) ? 0 : 1 << i;
                }
            }
        }
        // A whole number of strands passes in one tile.
        warpTwist = (float) Math.rint(relief.twist() * weft.count) / weft.count;
        weftTwist = (float) Math.rint(relief.twist() * warp.count) / warp.count;
    }

    /**
     * Adds one row of samples to {@code rows}: height, warp mask, thread mask and random grey. A pixel is
     * {@code 1 << shift} steps wide and high.
     */
    public void addRow(int step, int shift, float[][] rows) {
        int row = weft.thread[step];
        int[] warpStates = alongWarp[row % period];
        int[] weftStates = alongWeft[row % period];
        float v = weft.across[step];
        float warpPhase = Floats.fraction((row + v) * warpTwist);
        float share = 1f / (1 << (2 * shift));
        for (int i = 0; i < warp.thread.length; i++) {
            int column = warp.thread[i];
            float u = warp.across[i];
            float warpHeight = warp.height[i] * lift(warpStates[column], v);
            float weftHeight = weft.height[step] * lift(weftStates[column], u);
            boolean onTop = (warpStates[column] & 2) != 0;
            float warpSeen = warp.cover[i] * (onTop ? 1 : 1 - weft.cover[step]);
            float weftSeen = weft.cover[step] * (onTop ? 1 - warp.cover[i] : 1);
            boolean warpHigher = warpHeight > weftHeight;
            float phase = warpHigher ? warp.strand[i] + warpPhase : weft.strand[step] - (column + u) * weftTwist;
            float ridge = 2 * Math.abs(phase - (float) Math.rint(phase));
            int x = i >> shift;
            rows[0][x] += share * (warpHigher ? warpHeight : weftHeight) * (1 - relief.strandDepth() * ridge * ridge);
            rows[1][x] += share * warpSeen;
            rows[2][x] += share * (warpSeen + weftSeen);
            rows[3][x] += share * (warpSeen * warp.grey[i] + weftSeen * weft.grey[step]);
        }
    }

    /** How high a thread rides at {@code t} of the way through a crossing. */
    private float lift(int states, float t) {
        // The distance to the end of the nearest stretch on top, negative outside it.
        float inside =
                switch (states) {
                    case 0b000 -> -1;
                    case 0b001 -> -t;
                    case 0b100 -> t - 1;
                    case 0b101 -> Math.abs(t - 0.5f) - 0.5f;
                    case 0b010 -> 0.5f - Math.abs(t - 0.5f);
                    case 0b011 -> 1 - t;
                    case 0b110 -> t;
                    default -> 1;
                };
        float sunk = 1 - Floats.saturate((inside + DIVE) * (1 / (0.5f + DIVE)));
        return 1 - relief.crimp() * sunk * sunk;
    }
}
