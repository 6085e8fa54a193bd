package patina.ops.stamp;

/** What a stamp shows. */
@FunctionalInterface
interface Motif {
    /** Fills in the colours and the cover of a batch, whose places it may spoil. */
    void shade(Stamp stamp, Dabs dabs);
}
