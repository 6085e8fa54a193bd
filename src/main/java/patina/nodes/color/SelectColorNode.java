package patina.nodes.color;

import java.util.Arrays;
import java.util.function.Supplier;
import patina.algorithm.color.ColorRows;
import patina.algorithm.raster.AntialiasedFloor;
import patina.math.Floats;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Samples;
import patina.texture.Texture;

/** Makes a mask of the pixels whose colour, hue or brightness is near that of a chosen colour. */
final class SelectColorNode extends WholeImageNode {
    enum Compare {
        COLOR,
        HUE,
        BRIGHTNESS
    }

    private static final float SINE_60 = 0.8660254f;

    /** Colours about this close to grey have less and less of a hue. */
    private static final float FAINT_CHROMA = 0.02f;

    private final Input image = input("image", "The picture to search.");
    private final Param<Rgba> wanted = color("color", Rgba.grey(0.5f), "The colour to find.");
    private final Param<Compare> compare =
            choice("compare", Compare.COLOR, "What has to match. Hue finds a colour in both light and shade.");
    private final Param<Float> tolerance = real(
            "tolerance", 0.15f, range(0, 1), "The difference at which the mask is half on; opposites differ by 1.");
    private final Param<Float> softness =
            real("softness", 0.1f, range(0, 1), "The range of differences over which the mask fades.");

    SelectColorNode() {
        super("select-color", Category.COLOR, "Makes a mask of the pixels that are near a colour.");
        alsoCalled("Color to Mask", "Color Range", "Chroma key");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        Compare compared = args.get(compare);
        Rgba color = args.get(wanted);
        float[][] target = {{color.red()}, {color.green()}, {color.blue()}};
        int axes = project(compared, target, new float[1]);
        float limit = args.get(tolerance) + Samples.STEP;
        float unit =
                switch (compared) {
                    case COLOR -> Floats.length(1, Floats.length(1, 1));
                    case HUE -> 2;
                    case BRIGHTNESS -> 1;
                };
        Supplier<RenderContext.GreyPainter> margin = () -> {
            float[][] rgb = new float[3][context.width()];
            return (y, row) -> {
                context.read(source, y, Channels.RGB, rgb);
                project(compared, rgb, row);
                Arrays.fill(row, 0);
                for (int axis = 0; axis < axes; axis++) {
                    RowMath.scale(rgb[axis], rgb[axis], 1, -target[axis][0]);
                    RowMath.addProduct(row, rgb[axis], rgb[axis]);
                }
                RowMath.sqrt(row);
                RowMath.scale(row, row, -1 / unit, limit);
            };
        };
        // No wider than this, so that the colour itself is always fully selected.
        float fade = Math.min(args.get(softness), 2 * args.get(tolerance));
        return AlphaNode.premultiply(
                        AntialiasedFloor.mask(margin, fade, true, context).withAlphaOf(source), context)
                .withoutAlpha();
    }

    /** Turns colours into the coordinates that are compared, in the first rows, and gives their number. */
    private static int project(Compare compared, float[][] rgb, float[] spare) {
        return switch (compared) {
            case COLOR -> 3;
            case BRIGHTNESS -> {
                GreyscaleNode.luma(spare, rgb);
                RowMath.copy(rgb[0], spare);
                yield 1;
            }
            case HUE -> {
                ColorRows.weigh(rgb[0], rgb, 1, -0.5f, -0.5f);
                RowMath.scale(rgb[1], rgb[1], SINE_60, 0);
                RowMath.add(rgb[1], rgb[2], -SINE_60);
                RowMath.length(spare, rgb[0], rgb[1]);
                RowMath.clamp(spare, FAINT_CHROMA, 1);
                RowMath.divide(rgb[0], spare);
                RowMath.divide(rgb[1], spare);
                yield 2;
            }
        };
    }
}
