package patina.nodes.color;

import java.util.Arrays;
import java.util.Optional;
import patina.algorithm.color.BlendMode;
import patina.algorithm.color.Compositor;
import patina.math.RowMath;
import patina.node.Args;
import patina.node.BuiltInNode;
import patina.node.Category;
import patina.node.Input;
import patina.node.Masks;
import patina.node.Param;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Blends one colour over a picture. */
final class TintNode extends BuiltInNode {
    private final Input image = input("image", "The picture to tint. It keeps its alpha.");
    private final Input mask = optionalInput("mask", "The colour shows where this is bright.");
    private final Param<Rgba> paint = color("color", Rgba.hex(0xe0a060), "The colour to lay over the picture.");
    private final Param<BlendMode> mode = choice("mode", BlendMode.MULTIPLY, "How the colours meet, as in blend.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the colour shows.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    TintNode() {
        super(
                "tint",
                Category.COLOR,
                "Multiplies, adds or otherwise blends one colour into a picture.",
                "Color",
                "Color overlay",
                "Paint");
    }

    @Override
    public Texture render(Args args, RenderContext context) {
        Texture source = args.get(image);
        Rgba color = args.get(paint);
        Channels channels = Compositor.channelsOf(source.withoutAlpha().channels(), color.channels());
        float strength = args.get(opacity) * color.alpha();
        Optional<Texture> where = masks.find(mask, args, context);
        Texture tinted = context.paint(channels, () -> {
            Compositor compositor = new Compositor(args.get(mode), channels, context.width());
            float[][] layer = new float[channels.count()][context.width()];
            float[] coverage = new float[context.width()];
            return (y, rows) -> {
                context.read(source, y, channels, rows);
                for (int plane = 0; plane < layer.length; plane++) {
                    Arrays.fill(layer[plane], color.in(channels, plane));
                }
                if (where.isPresent()) {
                    context.readGrey(where.get(), y, coverage);
                    RowMath.scale(coverage, coverage, strength, 0);
                } else {
                    Arrays.fill(coverage, strength);
                }
                compositor.over(rows, layer, coverage);
            };
        });
        return tinted.withAlphaOf(source);
    }
}
