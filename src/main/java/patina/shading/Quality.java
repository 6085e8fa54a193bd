package patina.shading;

/** Whether the preview is rendered quickly or finely. */
public enum Quality {
    /** For a moving view: one ray a pixel, and coarser relief. */
    DRAFT,
    /** Four rays a pixel. */
    FINE
}
