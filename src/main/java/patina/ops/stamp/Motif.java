package patina.ops.stamp;

/** What a stamp shows. */
@FunctionalInterface
interface Motif {
    /** Fills in the colours and the cover of a batch. */
    void shade(Stamp stamp, Dabs dabs);
}
