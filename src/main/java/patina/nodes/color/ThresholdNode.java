package patina.nodes.color;

import patina.algorithm.raster.AntialiasedFloor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.RenderContext;
import patina.texture.Samples;
import patina.texture.Texture;

/** Makes a mask of the pixels whose brightness is above, below or near a level. */
final class ThresholdNode extends WholeImageNode {
    enum Select {
        ABOVE,
        BELOW,
        BAND
    }

    private final Input image = input("image", "The picture whose brightness is tested.");
    private final Param<Float> level = real("level", 0.5f, range(0, 1), "The brightness at which the mask is half on.");
    private final Param<Float> softness =
            real("softness", 0, range(0, 1), "The range of brightness over which the mask goes from black to white.");
    private final Param<Select> select = choice(
            "select", Select.ABOVE, "What turns white: values above the level, below it, or in a band around it.");
    private final Param<Float> width = real("width", 0.2f, range(0, 1), "The range of brightness in the band.")
            .when(select, Select.BAND);
    private final Param<Boolean> antialias =
            toggle("antialias", true, "Smooths the outline over one pixel, however low the softness.");

    ThresholdNode() {
        super("threshold", Category.COLOR, "Makes a hard or soft mask from brightness.");
        alsoCalled("Histogram Scan", "Histogram Select", "Tones Step", "Tones Range", "Step");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        Select selected = args.get(select);
        float middle = args.get(level);
        float reach = args.get(width) / 2;
        // Halfway between two samples, so that every value is either above or below.
        float cut = ((int) (middle * Samples.ONE) + 0.5f) * Samples.STEP;
        RenderContext.GreyPainter margin = (y, row) -> {
            context.readGrey(source, y, row);
            switch (selected) {
                case ABOVE -> RowMath.scale(row, row, 1, -cut);
                case BELOW -> RowMath.scale(row, row, -1, cut);
                case BAND -> {
                    RowMath.scale(row, row, 1, -middle);
                    RowMath.abs(row);
                    RowMath.scale(row, row, -1, reach);
                }
            }
        };
        return AntialiasedFloor.mask(() -> margin, args.get(softness), args.get(antialias), context)
                .withAlphaOf(source);
    }
}
