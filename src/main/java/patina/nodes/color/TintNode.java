package patina.nodes.color;

import java.util.Arrays;
import java.util.List;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.Compositor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.node.form.PixelNode;
import patina.node.form.PixelOperation;
import patina.node.form.PixelSource;
import patina.node.form.RowOperation;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;

/** Blends one colour over a picture. */
final class TintNode extends PixelNode {
    private final Input image = input("image", "The picture to tint. It keeps its alpha.");
    private final Input mask = optionalInput("mask", "The colour shows where this is bright.");
    private final Param<Rgba> paint = color("color", Rgba.hex(0xe0a060), "The colour to lay over the picture.");
    private final Param<BlendMode> mode = choice("mode", BlendMode.MULTIPLY, "How the colours meet, as in blend.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the colour shows.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    TintNode() {
        super("tint", Category.COLOR, "Multiplies, adds or otherwise blends one colour into a picture.");
        alsoCalled("Color", "Color overlay", "Paint");
    }

    @Override
    public PixelOperation operation(Args args, RenderContext context) {
        Rgba color = args.get(paint);
        Channels channels = Compositor.channelsOf(args.get(image).withoutAlpha().channels(), color.channels());
        float strength = args.get(opacity) * color.alpha();
        List<PixelSource> read = PixelSource.withMask(mask, masks, args, PixelSource.of(image, channels));
        return new RowOperation(channels, read, true, () -> {
            Compositor compositor = new Compositor(args.get(mode), channels, context.width());
            float[][] layer = new float[channels.count()][context.width()];
            float[] coverage = new float[context.width()];
            return (rows, sources) -> {
                for (int plane = 0; plane < layer.length; plane++) {
                    Arrays.fill(layer[plane], color.in(channels, plane));
                }
                if (sources.length > 1) {
                    RowMath.scale(coverage, sources[1][0], strength, 0);
                } else {
                    Arrays.fill(coverage, strength);
                }
                compositor.over(rows, layer, coverage);
            };
        });
    }
}
