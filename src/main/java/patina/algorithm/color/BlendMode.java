package patina.algorithm.color;

/** How a layer's colour combines with the colour below. The first sixteen are from W3C Compositing and Blending. */
public enum BlendMode {
    NORMAL,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    COLOR_DODGE,
    COLOR_BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION,
    HUE,
    SATURATION,
    COLOR,
    LUMINOSITY,
    ADD,
    SUBTRACT,
    DIVIDE,
    /** Adds twice the layer's distance from mid-grey. */
    ADD_SUB
}
