package patina.ops.surface;

import java.util.function.Supplier;
import patina.filter.Dilation;
import patina.filter.box.BoxBlur;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Operator;
import patina.op.Param;
import patina.op.Version;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Texture;

/** Lines where a picture changes. */
final class EdgeDetect extends Operator {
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

    EdgeDetect() {
        super(
                "edge-detect",
                Category.SURFACE,
                "Draws lines along the edges in a picture.",
                "Outline",
                "Sobel",
                "Find Edges",
                "Slope");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture grey = Heights.of(args.get(image), frame);
        float pixels = frame.pixels(args.get(width));
        boolean outlined = args.get(mode) == Mode.OUTLINE;
        float radius = args.get(side) == Side.BOTH ? pixels / 2 : pixels;
        Supplier<Frame.GreyPainter> edges =
                outlined ? outline(grey, Math.max(1, radius), args, frame) : slope(grey, pixels, frame);
        // A line thinner than a pixel is drawn a pixel wide and fainter, however high the strength.
        float cover = outlined ? Math.min(1, radius) : 1;
        float gain = args.get(strength);
        float ink = args.get(invert) ? -cover : cover;
        float ground = args.get(invert) ? 1 : 0;
        return frame.paint(Channels.GREY, () -> {
            Frame.GreyPainter painter = edges.get();
            return (y, rows) -> {
                painter.paint(y, rows[0]);
                RowMath.scale(rows[0], rows[0], gain, 0);
                RowMath.clamp(rows[0], 0, 1);
                RowMath.scale(rows[0], rows[0], ink, ground);
            };
        });
    }

    /** The lightest sample nearby minus the darkest. */
    private Supplier<Frame.GreyPainter> outline(Texture grey, float radius, Args args, Frame frame) {
        Texture lightest = dilate(grey, args.get(side) == Side.INSIDE ? 0 : radius, args, frame);
        Texture darkest = dilate(grey, args.get(side) == Side.OUTSIDE ? 0 : -radius, args, frame);
        return () -> {
            float[] low = new float[frame.width()];
            return (y, row) -> {
                frame.readGrey(lightest, y, row);
                frame.readGrey(darkest, y, low);
                RowMath.add(row, low, -1);
            };
        };
    }

    private Texture dilate(Texture grey, float radius, Args args, Frame frame) {
        return args.has(trueDisc)
                ? Dilation.apply(grey, Dilation.Shape.DISC, radius, frame)
                : Dilation.applyPolygonal(grey, Dilation.Shape.DISC, radius, frame);
    }

    /** A blurred step rises by 1 / (σ√2π) at its steepest, so with this σ the line's peak is the step's height. */
    private static Supplier<Frame.GreyPainter> slope(Texture grey, float width, Frame frame) {
        Texture soft = BoxBlur.gaussian(grey, width / (float) Math.sqrt(2 * Math.PI), frame.workers());
        return () -> {
            Slopes slopes = new Slopes(frame, soft, width, false);
            float[] down = new float[frame.width()];
            return (y, row) -> {
                slopes.read(y, row, down);
                RowMath.length(row, row, down);
            };
        };
    }
}
