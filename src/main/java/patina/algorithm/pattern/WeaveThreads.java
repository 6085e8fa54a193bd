package patina.algorithm.pattern;

import patina.algorithm.raster.EdgeProfile;
import patina.math.Hash;

/** The warp or the weft of a cloth, sampled at even steps across its threads. */
public final class WeaveThreads {
    /** Shares in 0..1 and counts, as the parameters of woven cloth describe them. */
    public record Yarn(float width, float variation, EdgeProfile profile, int strands) {}

    private static final int PARTS = 8;

    final int count;

    /** For each step: its thread, and where it lies across that thread's lane, in 0..1. */
    final int[] thread;

    final float[] across;

    /** How much of the step the thread covers, and its mean height there. */
    final float[] cover;

    final float[] height;
    final float[] grey;

    /** Where the step lies among the thread's strands, in strands. */
    final float[] strand;

    public WeaveThreads(int count, int steps, Yarn yarn, int seed) {
        this.count = count;
        thread = new int[steps];
        across = new float[steps];
        cover = new float[steps];
        height = new float[steps];
        grey = new float[steps];
        strand = new float[steps];
        for (int i = 0; i < steps; i++) {
            double centre = (i + 0.5) * count / steps;
            thread[i] = (int) centre;
            across[i] = (float) (centre - thread[i]);
            strand[i] = across[i] * yarn.strands() + Hash.unit(Hash.of(seed, thread[i], 0));
            for (int part = 0; part < PARTS; part++) {
                double at = (i + (part + 0.5) / PARTS) * count / steps;
                int lane = (int) at;
                float gauge = 1 - yarn.variation() / 2 * Hash.unit(Hash.of(seed, lane, 1));
                float radius = yarn.width() * gauge / 2;
                float depth = radius - (float) Math.abs(at - lane - 0.5);
                float share = depth > 0 ? 1f / PARTS : 0;
                cover[i] += share;
                height[i] += share * gauge * yarn.profile().at(depth, radius);
                grey[i] += Hash.unit(Hash.of(seed, lane, 2)) / PARTS;
            }
        }
    }
}
