package patina.algorithm.noise;

import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.Size;

/** One layer of Voronoi cells that can be read at any place, so that it can be warped. Lengths are in cells. */
public final class CellOctave {
    /** What is drawn in each cell. All have a mean of about 0 and a standard deviation of about 1. */
    public enum Relief {
        /** Flat faces that meet in creases. */
        FACETS,
        /** A tilted plate for each cell, with a step at its border. */
        FLAKES,
        /** The distance to the nearest point: scoops with sharp ridges between them. */
        DISTANCE,
        /** The second nearest distance less the nearest: lumps with furrows between them. */
        BORDER
    }

    /** The points of three by three squares are searched. */
    private static final int NEAR = 9;

    /** The low bits of a squared distance, which are given over to its point's number. */
    private static final int NUMBER_BITS = 15;

    /** Points keep off the sides of their squares, so that the search seldom misses one of the nearest two. */
    private static final float JITTER = 0.9f;

    private final Relief relief;
    private final int columns;
    private final int rows;
    private final float density;
    private final float tilt;
    private final int seed;
    private final float pixelWidth;
    private final float pixelHeight;

    // The points around the square that was read last, measured from its corner.
    private final float[] pointX = new float[NEAR];
    private final float[] pointY = new float[NEAR];
    private final float[] levels = new float[NEAR];
    private final float[] slopeX = new float[NEAR];
    private final float[] slopeY = new float[NEAR];
    private final float[] drawn = new float[NEAR];
    private int column = Integer.MIN_VALUE;
    private int row;

    // These two points are the nearest everywhere within the leeway of the place that was searched last.
    private int oneOfPair;
    private int otherOfPair;
    private float searchX;
    private float searchY;
    private float leeway;

    /** The flake that was read last. */
    private int plate;

    /** For that read: 0 on the flake's border, and 1 from half a pixel inside it. */
    private float inside;

    /** Each thread needs its own. Only the share {@code density} of the cells has any relief. */
    public CellOctave(Relief relief, Axes<Integer> grid, float density, float tilt, int seed, Size size) {
        this.relief = relief;
        this.density = density;
        this.tilt = tilt;
        this.seed = seed;
        columns = grid.x();
        rows = grid.y();
        pixelWidth = (float) columns / size.width();
        pixelHeight = (float) rows / size.height();
    }

    /**
     * Adds the relief at places that are given in tiles, times {@code shares}. Flakes also shift the places within each
     * plate, so that a finer octave's borders end at this one's, and lower the shares on the border to hide the cut.
     */
    public void add(float[] us, float[] vs, float[] shares, float weight, float[] sum) {
        // The shift keeps the squares of different octaves out of line.
        float shiftX = Hash.unit(Hash.of(seed, -1));
        float shiftY = Hash.unit(Hash.of(seed, -2));
        for (int i = 0; i < sum.length; i++) {
            float x = us[i] * columns + shiftX;
            float y = vs[i] * rows + shiftY;
            if (x < column || x >= column + 1 || y < row || y >= row + 1) {
                moveTo(Floats.floor(x), Floats.floor(y));
            }
            sum[i] += weight * shares[i] * at(x - column, y - row);
            if (relief == Relief.FLAKES) {
                us[i] += levels[plate];
                vs[i] += 7 * levels[plate];
                shares[i] *= inside;
            }
        }
    }

    private void moveTo(int newColumn, int newRow) {
        column = newColumn;
        row = newRow;
        leeway = -1;
        for (int j = 0; j < 3; j++) {
            int rowSeed = Hash.of(seed, Math.floorMod(row + j - 1, rows));
            for (int i = 0; i < 3; i++) {
                // The halves of a hash are two random numbers.
                int place = Hash.of(rowSeed, Math.floorMod(column + i - 1, columns));
                int slope = Hash.mix(place + 1);
                int level = Hash.mix(place + 2);
                int point = 3 * j + i;
                pointX[point] = i - 0.5f + JITTER / 2 * Hash.signed(place);
                pointY[point] = j - 0.5f + JITTER / 2 * Hash.signed(place << 16);
                slopeX[point] = 4 * tilt * Hash.signed(slope);
                slopeY[point] = 4 * tilt * Hash.signed(slope << 16);
                levels[point] = Hash.signed(level);
                drawn[point] = Hash.unit(level << 16) < density ? 1 : 0;
            }
        }
    }

    /** Positive floats sort as their bits do, and the least of two integers takes no branch. */
    private int key(int point, float x, float y) {
        float dx = x - pointX[point];
        float dy = y - pointY[point];
        return (Float.floatToRawIntBits(dx * dx + dy * dy) & ~NUMBER_BITS) | point;
    }

    private void search(float x, float y) {
        int first = Integer.MAX_VALUE;
        int second = Integer.MAX_VALUE;
        int third = Integer.MAX_VALUE;
        for (int point = 0; point < NEAR; point++) {
            int key = key(point, x, y);
            third = Math.min(third, Math.max(second, key));
            second = Math.min(second, Math.max(first, key));
            first = Math.min(first, key);
        }
        oneOfPair = first & NUMBER_BITS;
        otherOfPair = second & NUMBER_BITS;
        searchX = x;
        searchY = y;
        // A move changes each distance by its own length at most. The margin is for rounding.
        float gap = (float) (Math.sqrt(Float.intBitsToFloat(third)) - Math.sqrt(Float.intBitsToFloat(second)));
        leeway = gap / 2 - 1e-4f;
    }

    private float at(float x, float y) {
        if (Math.abs(x - searchX) + Math.abs(y - searchY) > leeway) {
            search(x, y);
        }
        int one = key(oneOfPair, x, y);
        int other = key(otherOfPair, x, y);
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        int nearest = first & NUMBER_BITS;
        float near = Float.intBitsToFloat(first);
        float far = Float.intBitsToFloat(second);
        return switch (relief) {
            // A difference of two squared distances is a plane, and is 0 on the border.
            case FACETS -> 4 * drawn[nearest] * levels[nearest] * (far - near);
            case FLAKES -> flakes(nearest, second & NUMBER_BITS, far - near, x, y);
            case DISTANCE -> 5.7f * ((float) Math.sqrt(near) - 0.42f);
            case BORDER -> 4.8f * (drawn[nearest] * (float) (Math.sqrt(far) - Math.sqrt(near)) - 0.28f * density);
        };
    }

    /** Mixes the two plates in a pixel that their border crosses. */
    private float flakes(int nearest, int next, float lead, float x, float y) {
        float leadPerPixel = 2
                * (Math.abs(pointX[next] - pointX[nearest]) * pixelWidth
                        + Math.abs(pointY[next] - pointY[nearest]) * pixelHeight);
        plate = nearest;
        inside = 2 * lead >= leadPerPixel ? 1 : 2 * lead / leadPerPixel;
        float own = plateHeight(nearest, x, y);
        return inside == 1 ? own : Floats.lerp(plateHeight(next, x, y), own, 0.5f + inside / 2);
    }

    private float plateHeight(int point, float x, float y) {
        return drawn[point]
                * ((1.7f - tilt) * levels[point]
                        + slopeX[point] * (x - pointX[point])
                        + slopeY[point] * (y - pointY[point]));
    }
}
