package patina.algorithm.noise;

import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.RenderContext;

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

    private final Relief relief;
    private final float density;
    private final float tilt;
    private final float pixelWidth;
    private final float pixelHeight;
    private final NearestPoints points;

    /** Each thread needs its own. Only the share {@code density} of the cells has any relief. */
    public CellOctave(Relief relief, Axes<Integer> grid, float density, float tilt, int seed, RenderContext context) {
        this.relief = relief;
        this.density = density;
        this.tilt = tilt;
        pixelWidth = (float) grid.x() / context.width();
        pixelHeight = (float) grid.y() / context.height();
        points = new NearestPoints(grid, seed, context.width(), context.workers());
    }

    /**
     * Adds the relief at places that are given in tiles, times {@code shares}. Flakes also shift the places within each
     * plate, so that a finer octave's borders end at this one's, and lower the shares on the border to hide the cut.
     */
    public void add(float[] us, float[] vs, float[] shares, float weight, float[] sum) {
        points.search(us, vs);
        if (relief == Relief.FLAKES) {
            addFlakes(us, vs, shares, weight, sum);
            return;
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * shares[i] * at(i);
        }
    }

    private float at(int place) {
        float near = points.squaredDistance(0, place);
        float far = points.squaredDistance(1, place);
        int level = level(0, place);
        return switch (relief) {
            case DISTANCE -> 5.7f * ((float) Math.sqrt(near) - 0.42f);
            case BORDER -> 4.8f * (drawn(level) * (float) (Math.sqrt(far) - Math.sqrt(near)) - 0.28f * density);
            // A difference of two squared distances is a plane, and is 0 on the border.
            default -> 4 * drawn(level) * Hash.signed(level) * (far - near);
        };
    }

    private void addFlakes(float[] us, float[] vs, float[] shares, float weight, float[] sum) {
        for (int i = 0; i < sum.length; i++) {
            float height = plateHeight(0, i);
            float share = shares[i];
            float lead = 2 * (points.squaredDistance(1, i) - points.squaredDistance(0, i));
            // Points are less than 3 squares apart, which spares most pixels the exact test.
            float inside = lead < 6 * (pixelWidth + pixelHeight) ? inside(lead, i) : 1;
            if (inside < 1) {
                height = Floats.lerp(plateHeight(1, i), height, 0.5f + inside / 2);
                shares[i] *= inside;
            }
            sum[i] += weight * share * height;
            float level = Hash.signed(level(0, i));
            us[i] += level;
            vs[i] += 7 * level;
        }
    }

    /** 0 on a plate's border, and 1 or more from half a pixel inside it. */
    private float inside(float lead, int place) {
        float leadPerPixel = 2
                * (Math.abs(points.pointX(1, place) - points.pointX(0, place)) * pixelWidth
                        + Math.abs(points.pointY(1, place) - points.pointY(0, place)) * pixelHeight);
        return lead / leadPerPixel;
    }

    private float plateHeight(int rank, int place) {
        int level = level(rank, place);
        int slope = Hash.mix(points.hash(rank, place) + 1);
        return drawn(level)
                * ((1.7f - tilt) * Hash.signed(level)
                        + 4 * tilt * Hash.signed(slope) * (points.placeX(place) - points.pointX(rank, place))
                        + 4 * tilt * Hash.signed(slope << 16) * (points.placeY(place) - points.pointY(rank, place)));
    }

    /** A hash whose halves are two random numbers: a cell's level, and its chance of being drawn. */
    private int level(int rank, int place) {
        return Hash.mix(points.hash(rank, place) + 2);
    }

    private float drawn(int level) {
        return Hash.unit(level << 16) < density ? 1 : 0;
    }
}
