package patina.nodes.color;

import patina.algorithm.photo.ColorSpread;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.WholeImageNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Texture;

/** Gives a picture the mean and the covariance of another's colours. */
final class MatchColorNode extends WholeImageNode {
    private final Input image = input("image", "The picture to recolour.");
    private final Input reference =
            input("reference", "The picture whose colours it takes. Transparent pixels do not count.");
    private final Param<Float> amount = real("amount", 1, range(0, 1), "How far the colours move.");

    MatchColorNode() {
        super(
                "match-color",
                Category.COLOR,
                "Gives a picture the average colour, the contrast and the range of hues of another.");
        alsoCalled("Color Match", "Color Transfer");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        ColorSpread from = new ColorSpread(source, context);
        ColorSpread to = new ColorSpread(args.get(reference), context);
        float share = from.isEmpty() || to.isEmpty() ? 0 : args.get(amount);
        // An affine map is known by what it does to black and to the three primaries.
        double[] black = from.matched(0, 0, 0, to);
        double[][] primaries = {from.matched(1, 0, 0, to), from.matched(0, 1, 0, to), from.matched(0, 0, 1, to)};
        boolean colored =
                source.channels().isColor() || args.get(reference).channels().isColor();
        Texture result = context.paint(Channels.of(colored, false), () -> {
            float[][] colors = new float[3][context.width()];
            return (y, rows) -> {
                context.read(source, y, Channels.RGB, colors);
                for (int plane = 0; plane < rows.length; plane++) {
                    RowMath.scale(rows[plane], colors[plane], 1 - share, share * (float) black[plane]);
                    for (int primary = 0; primary < 3; primary++) {
                        RowMath.add(
                                rows[plane],
                                colors[primary],
                                share * (float) (primaries[primary][plane] - black[plane]));
                    }
                }
            };
        });
        return result.withAlphaOf(source);
    }
}
