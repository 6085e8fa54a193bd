package patina.shading;

/** The shapes that the preview can show a material on. */
public enum Shape {
    SPHERE,
    CUBE,
    CYLINDER,
    PLANE
}
