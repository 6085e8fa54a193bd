package patina.nodes.graph;

/** What an output is for in a material. */
public enum Role {
    COLOR,
    NORMAL,
    ROUGHNESS,
    METALLIC,
    HEIGHT,
    OCCLUSION,
    EMISSION,
    OPACITY,
    OTHER
}
