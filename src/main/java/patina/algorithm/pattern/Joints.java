package patina.algorithm.pattern;

import patina.math.Floats;

/** Anti-aliases the mortar joints between bricks or tiles. */
public final class Joints {
    private Joints() {}

    /**
     * The share of a sample that is not mortar. The tile beyond the joint counts too, so a joint of no width leaves no
     * line. Lengths are in pixels.
     *
     * @param depth how far inside its tile the sample lies
     * @param toMiddle how far it lies from the middle of the joint
     */
    public static float cover(float depth, float toMiddle, float footprint) {
        float perPixel = 1 / footprint;
        return Floats.saturate(0.5f + depth * perPixel) + Floats.saturate(0.5f - (2 * toMiddle - depth) * perPixel);
    }
}
