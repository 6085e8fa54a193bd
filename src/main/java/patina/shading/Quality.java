package patina.shading;

/** How much time a picture may take. */
public enum Quality {
    /** For a moving view: one ray a pixel, and coarser relief. */
    DRAFT,
    /** Four rays a pixel. */
    FINE
}
