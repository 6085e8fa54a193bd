package patina.algorithm.stamp;

/** What a stamp shows. */
@FunctionalInterface
public interface StampImage {
    /** Fills in the colours and the cover of a batch, whose places it may spoil. */
    void shade(Stamp stamp, StampPixels pixels);
}
