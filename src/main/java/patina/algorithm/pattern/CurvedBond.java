package patina.algorithm.pattern;

import patina.math.Floats;
import patina.math.Hash;

/** A way of laying stones in curved courses. It repeats after 2 units: two fans, or one circle. */
@FunctionalInterface
public interface CurvedBond {
    /**
     * How many stones there are, and of what shape.
     *
     * @param columns repeats across the tile, as rows are down it
     * @param courses in one unit
     * @param aspect a stone's length, in widths of its course
     * @param lengthRandom in 0..1
     */
    record Style(int columns, int rows, int courses, float aspect, float lengthRandom, int seed) {
        /** The same for a course and its repeats in other tiles. A row of this grid is half a repeat high. */
        int courseId(int column, int row, int course) {
            return Hash.of(Hash.of(seed, Math.floorMod(column, columns), Math.floorMod(row, 2 * rows)), course);
        }

        /** How far a joint strays from its even place, in stones. */
        float stray(int courseId, int joint) {
            return 0.3f * lengthRandom * Hash.signed(Hash.of(courseId, joint, 1));
        }
    }

    /** How far a place is from each side of its slot, changed in place as a row of pixels moves on. */
    final class Sides {
        /** The joints before and after it in its course, going clockwise. */
        float before;

        float after;
        float outer;
        float inner;

        /** The unit vector that points out across the course. */
        float outX;

        float outY;

        /** How far it is to a circle that cuts the slot short, and the unit vector across that circle. */
        float cut;

        float cutX;
        float cutY;
        int id;

        void pointOut(float x, float y) {
            float length = Floats.length(x, y);
            outX = length > 0 ? x / length : 0;
            outY = length > 0 ? y / length : -1;
        }
    }

    void locate(float x, float y, Sides sides);
}
