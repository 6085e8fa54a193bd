package patina.algorithm.noise;

import patina.math.Approx;
import patina.math.Floats;
import patina.math.Hash;
import patina.math.RowMath;
import patina.texture.RenderContext;
import patina.texture.Size;

/** Level layers of uneven thickness, each broken into blocks by upright joints. Places are given in tiles. */
public final class Strata {
    /**
     * What the layers are like.
     *
     * @param joints blocks across the tile in a layer of the mean thickness; thinner layers have more
     * @param bevel the width of the slope between two faces, as a share of the texture's width
     */
    public record Bedding(int count, float sizeRandom, float joints, float roughness, float tilt, float bevel) {}

    /** The share of the height over which the layers' levels vary, and the blocks' within a layer. */
    private static final float LAYER_RELIEF = 0.3f;

    private static final float BLOCK_RELIEF = 0.18f;

    /** How deep a joint is at most. */
    private static final float JOINT_DEPTH = 0.07f;

    private final Bedding bedding;
    private final int seed;
    private final Size size;

    /** The mean place of each layer's top, and 1 at the end. */
    private final float[] tops;

    /** The place of each of those tops in each column of pixels. They never cross. */
    private final float[][] borders;

    /** The width of the slope at each of those borders. */
    private final float[][] bevels;

    private final int[] blocks;
    private final int[] randoms;

    public Strata(Bedding bedding, int seed, RenderContext context) {
        this.bedding = bedding;
        this.seed = seed;
        size = context.size();
        int count = bedding.count();
        tops = new float[count + 1];
        blocks = new int[count];
        randoms = new int[count];
        for (int i = 0; i < count; i++) {
            randoms[i] = Hash.of(seed, i);
            tops[i + 1] = tops[i] + Approx.exp2(2.5f * bedding.sizeRandom() * Hash.signed(Hash.of(randoms[i], -1)));
        }
        for (int i = 1; i <= count; i++) {
            tops[i] /= tops[count];
        }
        borders = new float[count + 1][size.width()];
        bevels = new float[count + 1][size.width()];
        for (int i = 0; i < count; i++) {
            context.workers().checkCancelled();
            blocks[i] = Math.round(bedding.joints() / (float) Math.sqrt(thickness(i) * count));
            for (int x = 0; x < size.width(); x++) {
                float stray = bedding.roughness() * zigzag(i, (x + 0.5f) / size.width());
                borders[i][x] = tops[i] + stray / 2 * thickness(stray > 0 ? i : Math.floorMod(i - 1, count));
                float swell = Approx.exp2(4 * bedding.roughness() * zigzag(~i, (x + 0.5f) / size.width()));
                bevels[i][x] = swell * bedding.bevel() * size.width() / size.height();
            }
        }
        RowMath.scale(borders[count], borders[0], 1, 1);
        bevels[count] = bevels[0];
    }

    private float thickness(int layer) {
        return tops[layer + 1] - tops[layer];
    }

    /** Straight runs between random corners, at three scales, in -1..1. */
    private float zigzag(int layer, float u) {
        float sum = 0;
        float weight = 0.9f;
        for (int corners = 5; corners < 100; corners = 3 * corners + 2) {
            int key = Hash.of(seed, layer, corners);
            float at = (u + Hash.unit(key)) * corners;
            int corner = (int) at;
            sum += weight
                    * Floats.lerp(
                            Hash.signed(Hash.of(key, corner % corners)),
                            Hash.signed(Hash.of(key, (corner + 1) % corners)),
                            at - corner);
            weight *= 0.4f;
        }
        return Floats.clamp(sum, -0.98f, 0.98f);
    }

    /** Paints the height, and a random grey for each layer, at one place for each column of pixels. */
    public void paint(float[] us, float[] vs, float[] heights, float[] greys) {
        int count = bedding.count();
        float pixel = 1f / size.height();

        int layer = 0;
        for (int x = 0; x < us.length; x++) {
            float v = borders[0][x] + Floats.fraction(vs[x] - borders[0][x]);
            while (layer > 0 && v < borders[layer][x]) {
                layer--;
            }
            while (layer < count - 1 && v >= borders[layer + 1][x]) {
                layer++;
            }
            float below = v - borders[layer][x];
            float above = borders[layer + 1][x] - v;
            float inside = Math.min(below, above);
            float height = face(layer, us[x], below / (below + above));
            float grey = Hash.unit(randoms[layer]);
            int other = below < above ? (layer == 0 ? count : layer) - 1 : layer + 1 == count ? 0 : layer + 1;
            // A slope ends by the middle of either layer, where the next one may start.
            float room = Math.min(below + above, borders[other + 1][x] - borders[other][x]);
            float slope = Math.max(pixel, Math.min(room, bevels[below < above ? layer : layer + 1][x]));
            if (inside < slope / 2) {
                height = Floats.lerp(face(other, us[x], below < above ? 1 : 0), height, 0.5f + inside / slope);
                grey = Floats.lerp(Hash.unit(randoms[other]), grey, Math.min(1, 0.5f + inside / pixel));
            }
            heights[x] = height;
            greys[x] = grey;
        }
    }

    /** A layer's height at {@code down}, which runs from 0 at its top to 1 at its foot. */
    private float face(int layer, float u, float down) {
        int random = randoms[layer];
        // Thin layers are weak, and lie further back.
        float bulk = Math.min(1, thickness(layer) * bedding.count());
        float level = 0.38f
                + 0.18f * bulk
                + LAYER_RELIEF / 2 * Hash.signed(random << 12)
                + 0.3f * bulk * bedding.tilt() * (down - 0.5f);
        int count = blocks[layer];
        if (count == 0) {
            return level;
        }
        // Joint n lies within half a block of n, and leans its own way.
        float at = (u + Hash.unit(random << 8)) * count;
        int joint = Floats.floor(at + 0.5f);
        int after = Math.floorMod(joint, count);
        int place = Hash.mix(random + after);
        float past = at - joint - 0.33f * Hash.signed(place) - 0.2f * Hash.signed(place << 16) * (down - 0.5f);
        float width = Math.min(0.14f, bedding.bevel() / 2 * count);
        float slope = Math.max((float) count / size.width(), width);
        float share = Floats.saturate(0.5f + past / slope);
        float relief = 0;
        if (share > 0) {
            relief += share * block(random, after, at - joint - 0.5f, down);
        }
        if (share < 1) {
            relief += (1 - share) * block(random, after == 0 ? count - 1 : after - 1, at - joint + 0.5f, down);
        }
        float groove = Hash.unit(place << 8) * width / slope * Math.max(0, 1 - 2 * Math.abs(past) / slope);
        return level + BLOCK_RELIEF / 2 * relief - JOINT_DEPTH * groove;
    }

    /** A block's face: a tilted plane, with a corner that is knocked off along a second one. */
    private static float block(int random, int number, float across, float down) {
        int plane = Hash.mix(~random + number);
        int chip = Hash.mix(plane);
        float cut = 4 * Hash.signed(chip) * across + 6 * Hash.signed(chip << 10) * (down - 0.5f) - 0.8f;
        return Hash.signed(plane)
                + Hash.signed(plane << 10) * across
                + Hash.signed(plane << 20) * (down - 0.5f)
                - Math.max(0, cut);
    }
}
