package patina.nodes.color;

import java.util.function.Supplier;
import patina.algorithm.color.ColorRows;
import patina.math.Approx;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.RowOperation;
import patina.texture.Channels;
import patina.texture.RenderContext;

/** Adjusts hue, saturation, contrast and brightness, in that order. */
final class HscbNode extends PixelNode {
    private final Input image = input("image", "The picture to adjust.");
    private final Param<Float> hue = real("hue", 0, degrees(), "Turns the colour wheel: 120 takes red to green.");
    private final Param<Float> saturation =
            real("saturation", 1, range(0, 16).slider(0, 2), "0 is grey, and 1 changes nothing.");
    private final Param<Float> contrast =
            real("contrast", 1, range(0, 64).slider(0, 3), "Multiplies the distance from mid-grey.");
    private final Param<Float> brightness =
            real("brightness", 1, range(0, 64).slider(0, 3), "Multiplies the result, so black stays black.");

    HscbNode() {
        super("hscb", Category.COLOR, "Adjusts hue, saturation, contrast and brightness.");
        alsoCalled("HSL", "Adjust HSV", "Brightness/Contrast", "Contrast/Luminosity");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Channels channels = args.get(image).withoutAlpha().channels();
        float turns = args.get(hue) / 360;
        float vividness = args.get(saturation);
        float gain = args.get(contrast) * args.get(brightness);
        float offset = (1 - args.get(contrast)) / 2 * args.get(brightness);
        boolean turned = channels.isColor() && turns != 0;
        Supplier<RowOperation.RowFunction> functions = () -> {
            ColorRows colorRows = new ColorRows(context.width());
            float[] luma = new float[context.width()];
            return (rows, sources) -> {
                if (turned) {
                    turn(rows, sources[0], turns);
                    colorRows.takeRange(rows, sources[0]);
                }
                if (channels.isColor() && vividness != 1) {
                    saturate(rows, luma, vividness);
                }
                for (float[] row : rows) {
                    RowMath.scale(row, row, gain, offset);
                }
            };
        };
        return turned
                ? RowOperation.converting(image, channels, channels, functions)
                : RowOperation.onColors(image, args, functions);
    }

    /** Rotates about the grey axis. Only the hue of the result is used, so its scale and grey part do not matter. */
    private static void turn(float[][] rows, float[][] source, float turns) {
        float own = Approx.cos(turns);
        float previous = Approx.cos(turns - 1f / 3);
        float next = Approx.cos(turns + 1f / 3);
        ColorRows.weigh(rows[0], source, own, next, previous);
        ColorRows.weigh(rows[1], source, previous, own, next);
        ColorRows.weigh(rows[2], source, next, previous, own);
    }

    private static void saturate(float[][] rows, float[] luma, float amount) {
        GreyscaleNode.luma(luma, rows);
        for (float[] row : rows) {
            RowMath.scale(row, row, amount, 0);
            RowMath.add(row, luma, 1 - amount);
        }
    }
}
