package patina.nodes.material;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.algorithm.raster.AntialiasedFloor;
import patina.algorithm.surface.Heights;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Compares or mixes the heights of two materials, after bringing both to the depth of their blend. */
public final class HeightMixStep extends WholeImageNode {
    public static final HeightMixStep TYPE = new HeightMixStep();

    public enum Result {
        /** White where the layer is higher. */
        SHARE,
        /** The higher of the two heights. */
        HIGHER,
        /** The layer's height. */
        LAYER
    }

    public final Input base = input("base", "The height below.");
    public final Input layer = input("layer", "The height on top.");
    public final Input mask = optionalInput("mask", "Where this is black, the layer has no effect.");
    public final Param<Float> baseGain = real("base-gain", 1, range(0, 1), "The base's depth over the blend's.");
    public final Param<Float> layerGain = real("layer-gain", 1, range(0, 1), "The layer's depth over the blend's.");
    public final Param<Float> offset = real("offset", 0, range(-1, 1), "Is added to the layer after its gain.");
    public final Param<Float> softness = real("softness", 0, range(0, 1), "The width of the share's step.");
    public final Param<Result> result = choice("result", Result.SHARE, "What to compute.");

    private HeightMixStep() {
        super("material-blend:height", Category.SURFACE, "Compares or mixes two heights.");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        RenderContext.GreyPainter below = scaled(args.get(base), args.get(baseGain), 0, context);
        RenderContext.GreyPainter above = scaled(args.get(layer), args.get(layerGain), args.get(offset), context);
        RenderContext.GreyPainter limit =
                args.find(mask).map(picture -> scaled(picture, 1, 0, context)).orElse((y, row) -> Arrays.fill(row, 1));
        if (args.get(result) == Result.SHARE) {
            Texture higher = AntialiasedFloor.mask(lead(above, below, context), args.get(softness), true, context);
            return args.find(mask).isEmpty() ? higher : limited(higher, limit, context);
        }
        boolean onlyRaises = args.get(result) == Result.HIGHER;
        return context.paint(Channels.GREY, () -> {
            float[] top = new float[context.width()];
            float[] shares = new float[context.width()];
            return (y, rows) -> {
                below.paint(y, rows[0]);
                above.paint(y, top);
                limit.paint(y, shares);
                if (onlyRaises) {
                    RowMath.max(top, rows[0]);
                }
                RowMath.lerp(rows[0], top, shares);
            };
        });
    }

    private static RenderContext.GreyPainter scaled(Texture map, float gain, float offset, RenderContext context) {
        Texture heights = Heights.of(map, context);
        return (y, row) -> {
            context.readGrey(heights, y, row);
            RowMath.scale(row, row, gain, offset);
        };
    }

    /** How far one surface lies above the other. */
    private static Supplier<RenderContext.GreyPainter> lead(
            RenderContext.GreyPainter above, RenderContext.GreyPainter below, RenderContext context) {
        return () -> {
            float[] floor = new float[context.width()];
            return (y, row) -> {
                above.paint(y, row);
                below.paint(y, floor);
                RowMath.add(row, floor, -1);
            };
        };
    }

    private static Texture limited(Texture share, RenderContext.GreyPainter limit, RenderContext context) {
        return context.paint(Channels.GREY, () -> {
            float[] factors = new float[context.width()];
            return (y, rows) -> {
                context.readGrey(share, y, rows[0]);
                limit.paint(y, factors);
                RowMath.multiply(rows[0], factors);
            };
        });
    }
}
