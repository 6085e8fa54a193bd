package patina.nodes.surface;

import java.util.function.Supplier;
import patina.algorithm.blur.box.BoxBlur;
import patina.algorithm.distance.Dilation;
import patina.algorithm.surface.Heights;
import patina.algorithm.surface.Side;
import patina.algorithm.surface.Slopes;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.Version;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Lines where a picture changes. */
final class EdgeDetectNode extends WholeImageNode {
    enum Mode {
        OUTLINE,
        SLOPE
    }

    private final Input image = input("image", "The picture, read as grey.");
    private final Param<Mode> mode = choice(
            "mode",
            Mode.OUTLINE,
            "Outline draws crisp lines of even width, and slope gives a soft measure of steepness.");
    private final Param<Float> width =
            real("width", 0.008f, length(0, 0.5f).slider(0, 0.05f), "How wide the lines are.");
    private final Param<Side> side =
            choice("side", Side.BOTH, "Inside is the brighter side of an edge.").when(mode, Mode.OUTLINE);
    private final Param<Float> strength = real(
            "strength",
            1,
            range(0, 1000).slider(0, 50),
            "At 1, only an edge from black to white shows as white. Raise it to outline cells of similar greys.");
    private final Param<Boolean> invert =
            toggle("invert", false, "Draws black lines on white, ready for Bevel or Flood fill.");
    private final Version trueDisc = version(2, "Wide outlines have round corners, in place of faceted ones.");
    private final SurfaceEdge edge = new SurfaceEdge(this::declare);

    EdgeDetectNode() {
        super("edge-detect", Category.SURFACE, "Draws lines along the edges in a picture.");
        alsoCalled("Outline", "Sobel", "Find Edges", "Slope");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        return edge.render(args, 1.25f * args.get(width), context, this::renderTile);
    }

    private Texture renderTile(Args args, RenderContext context) {
        Texture grey = Heights.of(args.get(image), context);
        float pixels = context.pixels(args.get(width));
        boolean outlined = args.get(mode) == Mode.OUTLINE;
        float radius = args.get(side) == Side.BOTH ? pixels / 2 : pixels;
        Supplier<RenderContext.GreyPainter> edges =
                outlined ? outline(grey, Math.max(1, radius), args, context) : slope(grey, pixels, context);
        // A line thinner than a pixel is drawn a pixel wide and fainter, however high the strength.
        float cover = outlined ? Math.min(1, radius) : 1;
        float gain = args.get(strength);
        float lineGain = args.get(invert) ? -cover : cover;
        float backgroundLevel = args.get(invert) ? 1 : 0;
        return context.paint(Channels.GREY, () -> {
            RenderContext.GreyPainter painter = edges.get();
            return (y, rows) -> {
                painter.paint(y, rows[0]);
                RowMath.scale(rows[0], rows[0], gain, 0);
                RowMath.clamp(rows[0], 0, 1);
                RowMath.scale(rows[0], rows[0], lineGain, backgroundLevel);
            };
        });
    }

    /** The lightest sample nearby minus the darkest. */
    private Supplier<RenderContext.GreyPainter> outline(Texture grey, float radius, Args args, RenderContext context) {
        Texture lightest = dilate(grey, args.get(side) == Side.INSIDE ? 0 : radius, args, context);
        Texture darkest = dilate(grey, args.get(side) == Side.OUTSIDE ? 0 : -radius, args, context);
        return () -> {
            float[] low = new float[context.width()];
            return (y, row) -> {
                context.readGrey(lightest, y, row);
                context.readGrey(darkest, y, low);
                RowMath.add(row, low, -1);
            };
        };
    }

    private Texture dilate(Texture grey, float radius, Args args, RenderContext context) {
        return Dilation.apply(grey, Dilation.Shape.DISC, !args.has(trueDisc), radius, context);
    }

    /** A blurred step rises by 1 / (σ√2π) at its steepest, so with this σ the line's peak is the step's height. */
    private static Supplier<RenderContext.GreyPainter> slope(Texture grey, float width, RenderContext context) {
        Texture soft = BoxBlur.gaussian(grey, width / (float) Math.sqrt(2 * Math.PI), context.workers());
        return () -> {
            Slopes slopes = new Slopes(context, soft, width, false);
            float[] down = new float[context.width()];
            return (y, row) -> {
                slopes.read(y, row, down);
                RowMath.length(row, row, down);
            };
        };
    }
}
