package patina.algorithm.stamp;

/** The image that a stamp shows: a built-in {@link StampShape} or a {@link StampPicture} from an input. */
@FunctionalInterface
public interface StampImage {
    /** Fills in the colours and the cover of a batch, and may overwrite its positions. */
    void shade(Stamp stamp, StampPixels pixels);
}
