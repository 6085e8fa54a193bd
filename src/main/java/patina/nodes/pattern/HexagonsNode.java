package patina.nodes.pattern;

import java.util.List;
import patina.algorithm.pattern.Joints;
import patina.algorithm.raster.EdgeProfile;
import patina.algorithm.raster.Supersampler;
import patina.math.Floats;
import patina.math.Hash;
import patina.node.Args;
import patina.node.Category;
import patina.node.MultiOutputNode;
import patina.node.Param;
import patina.texture.Axes;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** A honeycomb of tiles. */
final class HexagonsNode extends MultiOutputNode {
    private final Param<Axes<Integer>> count = integerPerAxis(
                    "count",
                    new Axes<>(7, 8),
                    range(1, 256).slider(1, 32),
                    "Hexagons in a row, and rows, rounded up to an even number. Near 13 to 15 they are regular.")
            .start("Large", new Axes<>(5, 6))
            .start("Small", new Axes<>(12, 14))
            .start("Mosaic", new Axes<>(26, 30));
    private final Param<Boolean> flatTop =
            toggle("flat-top", false, "Swaps rows and columns, so that a side and not a corner is on top.");
    private final Param<Float> mortar = real("mortar", 0.01f, length(0, 0.5f).slider(0, 0.05f), "Width of the joints.");
    private final Param<Float> bevel =
            real("bevel", 0.01f, length(0, 0.5f).slider(0, 0.1f), "Width of the slope around a tile's face.");
    private final Param<EdgeProfile> profile =
            choice("profile", EdgeProfile.ROUND, "Cross-section of the bevel.").when(values -> values.get(bevel) > 0);
    private final Param<Float> heightRandom =
            real("height-random", 0.2f, range(0, 1), "Sinks each tile by a random amount.");
    private final Param<Integer> seed = seed();

    HexagonsNode() {
        super("hexagons", Category.PATTERN, "A honeycomb of tiles.", "Beehive", "Honeycomb", "Hex");
        output("height", "The tiles' relief, black in the joints.");
        output("mortar", "White in the joints.");
        output("random", "A random grey for each tile, reaching to the middle of the joints.");
    }

    @Override
    public List<Texture> renderAll(Args args, RenderContext context) {
        return Supersampler.paint(context, outputs().size(), () -> new Comb(args, context));
    }

    /** In columns and rows from a tile's centre, its sides are |u| = 1/2 and |u| / 2 + 3 |v| / 4 = 1/2. */
    private final class Comb implements Supersampler.Probe {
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

        Comb(Args args, RenderContext context) {
            swapped = args.get(flatTop);
            columns = args.get(count).x();
            rows = (args.get(count).y() + 1) / 2 * 2;
            perU = (float) columns / (swapped ? context.height() : context.width());
            perV = (float) rows / (swapped ? context.width() : context.height());
            uprightPixels = 1 / perU;
            slantedPixels = 1 / Floats.length(perU / 2, 0.75f * perV);
            joint = context.pixels(args.get(mortar)) / 2;
            slopeWidth = context.pixels(args.get(bevel));
            slope = args.get(profile);
            sinking = args.get(heightRandom);
            random = args.seed(seed);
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
            if (du / 2 + 0.75f * dv > 0.5f) {
                row++;
                column = (int) (u + (row & 1) * 0.5f);
                du = 0.5f - du;
                dv = 1 - dv;
            }
            float upright = (0.5f - du) * uprightPixels;
            float slanted = (0.5f - du / 2 - 0.75f * dv) * slantedPixels;
            float border = upright < slanted ? upright : slanted;
            depth = border - joint;
            float cover = Joints.cover(depth, border, footprint);
            int tile = Hash.of(random, (row < rows ? row : 0) << 16 | (column < columns ? column : 0));
            greys[0] = cover * slope.at(depth, slopeWidth) * (1 - sinking * Hash.unit(Hash.mix(tile)));
            greys[1] = 1 - cover;
            greys[2] = Hash.unit(tile);
            return border < 0.7f || Math.abs(depth) < 0.5f;
        }

        @Override
        public int steadyPixels() {
            return (int) Math.max(0, depth - slopeWidth - 1);
        }
    }
}
