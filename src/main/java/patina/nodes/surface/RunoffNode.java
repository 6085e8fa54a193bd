package patina.nodes.surface;

import java.util.Optional;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.noise.FractalField;
import patina.algorithm.surface.Heights;
import patina.algorithm.weathering.Runoff;
import patina.math.Hash;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Axes;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** The stains that water leaves as it runs down a wall. */
final class RunoffNode extends WholeImageNode {
    /** The sigma of the blur that keeps fine grain from counting as ledges, as a length. */
    private static final float SMOOTHING = 0.003f;

    /** A fall in height of 1 over this length sheds white dirt, at a strength of 1. */
    private static final float FULL_LEDGE = 0.07f;

    /** At the most, streams turn by 45 degrees where the height changes by 1 over this length. */
    private static final float FULL_TURN = 0.1f;

    private final Input heights = input("height", "The wall. Dirt starts under whatever juts out.");
    private final Input source =
            optionalInput("source", "Where the dirt starts instead, such as a mask of rusty bolts.");
    private final Param<Float> length = real("length", 0.25f, length(0, 1), "Length of the longest streaks.");
    private final Param<Float> strength =
            real("strength", 1, range(0, 16).slider(0, 4), "How much dirt is shed. Raise it for shallow ledges.");
    private final Param<Integer> count =
            integer("count", 24, range(1, 512).slider(4, 128), "About how many broad streaks fit across the tile.");
    private final Param<Float> breakup =
            real("breakup", 0.95f, range(0, 1), "Takes the stain from an even curtain to single streaks.");
    private final Param<Float> deflection =
            real("deflection", 0.3f, range(0, 1), "How much streaks turn aside from bumps and into grooves.");
    private final Param<Integer> seed = seed();
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    RunoffNode() {
        super("runoff", Category.SURFACE, "Streaks of dirt that run down a wall from its ledges, as a mask.");
        alsoCalled("Drips", "Grunge Leaks", "Dripping Rust", "Streaks");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, args.get(length) + 3 * SMOOTHING, context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture wall =
                BoxBlur.gaussian(Heights.of(args.get(heights), context), context.pixels(SMOOTHING), context.workers());
        Texture reach = reach(args, context);
        Texture dirt = dirt(args, wall, context);
        Texture trails = Runoff.trails(
                dirt,
                wall,
                args.get(deflection) * context.pixels(FULL_TURN),
                context.pixels(args.get(length)),
                reach,
                context);
        return context.paint(Channels.GREY, () -> {
            float[] kept = new float[context.width()];
            return (y, rows) -> {
                // Streams that run far are also the darker stains.
                context.readGrey(reach, y, kept);
                RowMath.sqrt(kept);
                context.readGrey(trails, y, rows[0]);
                RowMath.multiply(rows[0], kept);
            };
        });
    }

    private Texture dirt(Args args, Texture wall, RenderContext context) {
        float gain = args.get(strength);
        Optional<Texture> given = args.find(source);
        if (given.isPresent()) {
            return context.map(
                    context.greyOverBlack(given.get()),
                    Channels.GREY,
                    (y, rows) -> RowMath.scale(rows[0], rows[0], gain, 0));
        }
        return context.paint(Channels.GREY, () -> {
            float[] below = new float[context.width()];
            return (y, rows) -> {
                context.readGrey(wall, Math.floorMod(y - 1, context.height()), rows[0]);
                context.readGrey(wall, (y + 1) % context.height(), below);
                RowMath.subtract(rows[0], rows[0], below);
                RowMath.scale(rows[0], rows[0], gain * context.pixels(FULL_LEDGE) / 2, 0);
            };
        });
    }

    /** Upright streaks: the share of the full length that dirt runs at each pixel. */
    private Texture reach(Args args, RenderContext context) {
        FractalField streaks = new FractalField(new Axes<>(2 * args.get(count), 4), 4, 0.7f, args.seed(seed), context);
        FractalField grain = new FractalField(new Axes<>(96, 40), 4, 0.9f, Hash.of(args.seed(seed), -1), context);
        float uneven = args.get(breakup);
        return context.paint(Channels.GREY, () -> {
            RenderContext.GreyPainter painter = streaks.painter();
            RenderContext.GreyPainter mottling = grain.painter();
            float[] mottles = new float[context.width()];
            return (y, rows) -> {
                float[] row = rows[0];
                painter.paint(y, row);
                mottling.paint(y, mottles);
                RowMath.add(row, mottles, 0.22f);
                RowMath.scale(row, row, 0.18f, 0.42f);
                RowMath.clamp(row, 0, 1);
                RowMath.multiply(row, row);
                RowMath.scale(row, row, uneven, 1 - uneven);
            };
        });
    }
}
