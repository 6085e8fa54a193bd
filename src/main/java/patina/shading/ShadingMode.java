package patina.shading;

/** What the preview shows on the shape: the lit material, one map as it is stored, or the implausible places. */
public enum ShadingMode {
    LIT,
    COLOR,
    NORMAL,
    ROUGHNESS,
    METALLIC,
    HEIGHT,
    OCCLUSION,
    EMISSION,
    OPACITY,
    /** The lit material in grey, with each {@link Implausibility} in its colour. */
    WARNINGS
}
