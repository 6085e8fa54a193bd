package patina.ops.pattern;

import patina.math.Floats;

/** The cross-section of an edge that rises from 0 to 1. */
enum Slope {
    LINEAR,
    /** Level at the foot and at the top. */
    SMOOTH,
    /** A quarter of a circle: steep at the foot, level at the top. */
    ROUND;

    /** The height at {@code depth} inside an edge whose slope is {@code width} wide. */
    float at(float depth, float width) {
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
}
