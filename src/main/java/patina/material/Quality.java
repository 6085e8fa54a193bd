package patina.material;

/** How much time a picture may take. */
public enum Quality {
    /** For a moving view: few rays, enlarged to the size asked for. */
    DRAFT,
    /** Four rays a pixel. */
    FINE
}
