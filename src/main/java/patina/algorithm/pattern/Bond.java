package patina.algorithm.pattern;

/** A way of laying bricks: it divides the plane into slots, which hold a brick and half the joints around it. */
@FunctionalInterface
public interface Bond {
    /** A rectangle in the bond's units, changed in place as a row of pixels moves on. */
    final class Slot {
        float left;
        float top;
        float right;
        float bottom;

        /** Whether the brick's length runs along v. */
        boolean turned;

        /** The same for a slot and its repeats in other tiles. */
        int id;

        boolean contains(float u, float v) {
            return u >= left && u < right && v >= top && v < bottom;
        }
    }

    void locate(float u, float v, Slot slot);
}
