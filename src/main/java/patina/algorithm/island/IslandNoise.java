package patina.algorithm.island;

import patina.math.Approx;
import patina.math.Hash;
import patina.texture.Size;

/**
 * A random number for an island, from its centre and its size. It is smooth noise, fine enough for neighbours to be
 * unrelated. A hash would jump when a change of the texture's size moves the centre by a hair; this hardly moves.
 */
final class IslandNoise {
    /** The noise's cells are about this share of the side of a square of the island's area. */
    private static final double CELL_PER_SIDE = 0.4;

    /** Or this share of its thickness, if that is less: planks lie closer together than their area suggests. */
    private static final double CELL_PER_THICKNESS = 0.6;

    /** The logistic function is within 0.01 of the normal distribution's at this steepness. */
    private static final double LOGISTIC_STEEPNESS = 1.702;

    /** The mean and the deviation of the sum of four random bytes. */
    private static final double BYTES_MEAN = 510;

    private static final double BYTES_DEVIATION = 147.8;

    private IslandNoise() {}

    /** Evenly distributed in 0..1. Level n of the noise has twice 4ⁿ columns, and the two nearest levels are mixed. */
    static float at(IslandMoments.Shape island, Size size, int seed) {
        double cell = Math.min(
                CELL_PER_SIDE * Math.sqrt(island.area()), CELL_PER_THICKNESS * island.area() / island.length());
        double level = Math.max(0, StrictMath.log(size.width() / (2 * cell)) / StrictMath.log(4));
        int coarser = (int) level;
        double normal = mix(noise(island, coarser, size, seed), noise(island, coarser + 1, size, seed), level);
        return (float) (1 / (1 + StrictMath.exp(-LOGISTIC_STEEPNESS * normal)));
    }

    private static double noise(IslandMoments.Shape island, int level, Size size, int seed) {
        int columns = 2 << (2 * level);
        int rows = (int) Math.max(2, Math.round((double) columns * size.height() / size.width()));
        double x = island.x() / size.width() * columns;
        double y = island.y() / size.height() * rows;
        int left = Math.floorMod((long) Math.floor(x), columns);
        int top = Math.floorMod((long) Math.floor(y), rows);
        int right = (left + 1) % columns;
        int bottom = (top + 1) % rows;
        int stream = Hash.of(seed, level);
        return mix(
                mix(normal(stream, left, top), normal(stream, right, top), x),
                mix(normal(stream, left, bottom), normal(stream, right, bottom), x),
                y);
    }

    /** By the fractional part of the position. The squares of the two weights sum to 1, which keeps the variance. */
    private static double mix(double first, double second, double position) {
        float turns = (float) (position - Math.floor(position)) / 4;
        return first * Approx.cos(turns) + second * Approx.sin(turns);
    }

    /** Close to normally distributed, with variance 1. */
    private static double normal(int seed, int column, int row) {
        int hash = Hash.of(seed, column, row);
        int sum = (hash & 255) + (hash >> 8 & 255) + (hash >> 16 & 255) + (hash >>> 24);
        return (sum - BYTES_MEAN) / BYTES_DEVIATION;
    }
}
