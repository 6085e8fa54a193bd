package patina.algorithm.pattern;

import patina.algorithm.raster.EdgeProfile;
import patina.math.Floats;
import patina.math.Hash;
import patina.texture.Axes;
import patina.texture.Size;

/**
 * Samples a honeycomb's height, joints and random greys, for one thread.
 *
 * <p>In columns and rows from a tile's centre, its sides are |u| = 1/2 and |u| / 2 + 3 |v| / 4 = 1/2.
 */
public final class Honeycomb implements ElementProbe {
    /** The shape of each tile. The widths of the mortar and the bevel are in pixels. */
    public record Finish(float mortar, float bevel, EdgeProfile profile, float heightRandom) {}

    private final boolean swapped;
    private final int columns;
    private final int rows;
    private final float perU;
    private final float perV;
    private final float uprightPixels;
    private final float slantedPixels;
    private final float joint;
    private final float slopeWidth;
    private final EdgeProfile slope;
    private final float sinking;
    private final int random;
    private float depth;

    // The last sample, in columns and rows from its tile's centre.
    private float offsetU;
    private float offsetV;

    // The last sample's tile, and what was drawn at random for it.
    private int tile = -1;
    private float top;
    private float grey;

    public Honeycomb(Axes<Integer> count, boolean flatTop, Finish finish, int seed, Size size) {
        swapped = flatTop;
        columns = count.x();
        rows = (count.y() + 1) / 2 * 2;
        perU = (float) columns / (swapped ? size.height() : size.width());
        perV = (float) rows / (swapped ? size.width() : size.height());
        uprightPixels = 1 / perU;
        slantedPixels = 1 / Floats.length(perU / 2, 0.75f * perV);
        joint = finish.mortar() / 2;
        slopeWidth = finish.bevel();
        slope = finish.profile();
        sinking = finish.heightRandom();
        random = seed;
    }

    @Override
    public boolean sample(float x, float y, float footprint, float[] greys) {
        float u = (swapped ? y : x) * perU;
        float v = (swapped ? x : y) * perV;
        int row = (int) v;
        float shifted = u + (row & 1) * 0.5f;
        int column = (int) shifted;
        float du = Math.abs(shifted - column - 0.5f);
        float dv = v - row;
        offsetU = shifted - column - 0.5f;
        offsetV = dv;
        if (du / 2 + 0.75f * dv > 0.5f) {
            row++;
            column = (int) (u + (row & 1) * 0.5f);
            du = 0.5f - du;
            dv = 1 - dv;
            offsetU = u + (row & 1) * 0.5f - column - 0.5f;
            offsetV = -dv;
        }
        float upright = (0.5f - du) * uprightPixels;
        float slanted = (0.5f - du / 2 - 0.75f * dv) * slantedPixels;
        float border = upright < slanted ? upright : slanted;
        depth = border - joint;
        float cover = Joints.cover(depth, border, footprint);
        choose((row < rows ? row : 0) << 16 | (column < columns ? column : 0));
        greys[0] = cover == 0 ? 0 : cover * slope.at(depth, slopeWidth) * top;
        greys[1] = 1 - cover;
        greys[2] = grey;
        return border < 0.7f || Math.abs(depth) < 0.5f;
    }

    private void choose(int id) {
        if (id != tile) {
            int hash = Hash.of(random, id);
            tile = id;
            top = 1 - sinking * Hash.unit(Hash.mix(hash));
            grey = Hash.unit(hash);
        }
    }

    @Override
    public void lastPlace(float[] place) {
        // Within the joints, a tile is 1 column wide and 4/3 rows high, less what they take from its sides and tips.
        float u = offsetU / Math.max(perU, 1 - 2 * joint / uprightPixels);
        float v = offsetV / Math.max(perV, (1 - 2 * joint / slantedPixels) / 0.75f);
        place[0] = 0.5f + (swapped ? v : u);
        place[1] = 0.5f + (swapped ? u : v);
        place[2] = grey;
    }

    @Override
    public int steadyPixels() {
        return (int) Math.max(0, depth - slopeWidth - 1);
    }
}
