package patina.algorithm.blur.box;

import patina.simd.Lookups;
import patina.work.Workers;

/** The radii of the boxes around a piece of a row. Each thread needs its own. */
final class Radii {
    /** The most pixels in a piece. */
    static final int MOST = 512;

    /** Where the reach changes more often than once in this many pixels, vectors gain nothing. */
    private static final int SHORTEST_RUN = 3;

    /** In pixels, for the caller to fill. */
    final float[] values = new float[MOST + Lookups.SLACK];

    /** The whole numbers in the radii, and their fractions. */
    final int[] reaches = new int[MOST];

    final float[] parts = new float[values.length];

    /** Parts the first {@code count} radii into whole numbers and fractions. */
    void split(Workers workers, int count) {
        workers.rows().mixes().locate(values, 0, reaches, parts, count);
    }

    /**
     * For each pixel, how many from there on have the same reach, up to the most that a byte holds; or nothing, if the
     * runs are too short to be of use. The loop has no branch, because where a run ends cannot be predicted.
     */
    byte[] findRuns(int count) {
        byte[] runs = new byte[count];
        int changes = 0;
        int following = Integer.MAX_VALUE;
        int run = 0;
        for (int x = count - 1; x >= 0; x--) {
            int same = ((reaches[x] ^ following) - 1) >> 31;
            following = reaches[x];
            run = (run & same) + 1;
            runs[x] = (byte) Math.min(run, Byte.MAX_VALUE);
            changes += same + 1;
        }
        return changes * SHORTEST_RUN > count ? new byte[0] : runs;
    }
}
