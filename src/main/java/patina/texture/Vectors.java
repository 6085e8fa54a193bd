package patina.texture;

/** Whether a picture is a normal map, whose vectors must turn when it is turned, and which way its green points. */
public enum Vectors {
    NONE,
    OPENGL,
    DIRECTX
}
