package patina.texture;

/** Which way a normal map's green points. */
public enum NormalConvention {
    /** Green is high on the upper side of a bump. */
    OPENGL,
    /** Green is high on the lower side of a bump. */
    DIRECTX
}
