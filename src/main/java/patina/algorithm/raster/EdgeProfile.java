package patina.algorithm.raster;

import patina.math.Floats;

/** The cross-section of an edge that rises from 0 to 1. */
public enum EdgeProfile {
    LINEAR,
    /** Level at the foot and at the top. */
    SMOOTH,
    /** A quarter of a circle: steep at the foot, level at the top. */
    ROUND;

    /** The height at {@code depth} inside an edge whose slope is {@code width} wide. */
    public float at(float depth, float width) {
        if (depth >= width || width <= 0) {
            return 1;
        }
        float t = depth > 0 ? depth / width : 0;
        return switch (this) {
            case LINEAR -> t;
            case SMOOTH -> Floats.smoothstep(t);
            case ROUND -> (float) Math.sqrt(t * (2 - t));
        };
    }

    /**
     * A pixel's value at {@code distance} from the middle of a line that has this slope on both sides. Lengths are in
     * pixels. A line thinner than a pixel keeps its total brightness.
     *
     * @param softness the share of the radius that slopes
     */
    public float line(float distance, float radius, float softness) {
        float cover = Floats.saturate(radius - distance + 0.5f) - Floats.saturate(0.5f - radius - distance);
        if (cover == 0 || softness == 0) {
            return cover;
        }
        float mean = 1 - softness * (this == ROUND ? 1 - (float) Math.PI / 4 : 0.5f);
        float height = at(radius - distance + (1 - cover) / 2, softness * radius);
        return cover * Floats.lerp(mean, height, Floats.saturate(radius - 0.5f));
    }
}
