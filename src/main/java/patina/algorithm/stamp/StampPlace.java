package patina.algorithm.stamp;

/**
 * Where a layout puts a stamp, before random variation and the input maps are applied. Lengths are in pixels.
 *
 * @param key a hash that all the stamp's random choices come from
 */
public record StampPlace(float x, float y, float width, float height, float degrees, int key) {
    StampPlace at(float newX, float newY) {
        return new StampPlace(newX, newY, width, height, degrees, key);
    }

    /** The same place with no size, at which nothing is drawn. */
    public StampPlace vanished() {
        return new StampPlace(x, y, 0, 0, degrees, key);
    }
}
