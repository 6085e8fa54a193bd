package patina.algorithm.color;

/** How a layer's colour meets the one below it. The first sixteen are those of W3C Compositing and Blending. */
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
