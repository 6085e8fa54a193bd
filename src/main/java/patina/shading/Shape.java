package patina.shading;

/** What a material is shown on. */
public enum Shape {
    SPHERE,
    CUBE,
    CYLINDER,
    PLANE
}
