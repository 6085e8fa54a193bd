package patina.ops.color;

import java.util.Arrays;
import java.util.Optional;
import patina.filter.BlendMode;
import patina.filter.Compositor;
import patina.math.RowMath;
import patina.op.Args;
import patina.op.Category;
import patina.op.Input;
import patina.op.Masks;
import patina.op.Operator;
import patina.op.Param;
import patina.texture.Channels;
import patina.texture.Frame;
import patina.texture.Rgba;
import patina.texture.Texture;

/** Blends one colour over a picture. */
final class Tint extends Operator {
    private final Input image = input("image", "The picture to tint. It keeps its alpha.");
    private final Input mask = optionalInput("mask", "The colour shows where this is bright.");
    private final Param<Rgba> paint = color("color", Rgba.hex(0xe0a060), "The colour to lay over the picture.");
    private final Param<BlendMode> mode = choice("mode", BlendMode.MULTIPLY, "How the colours meet, as in blend.");
    private final Param<Float> opacity = real("opacity", 1, range(0, 1), "How much of the colour shows.");
    private final Masks masks = new Masks(version(2, Masks.CHANGE));

    Tint() {
        super(
                "tint",
                Category.COLOR,
                "Multiplies, adds or otherwise blends one colour into a picture.",
                "Color",
                "Color overlay",
                "Paint");
    }

    @Override
    public Texture render(Args args, Frame frame) {
        Texture source = args.get(image);
        Rgba color = args.get(paint);
        Channels channels = Compositor.channelsOf(source.withoutAlpha().channels(), color.channels());
        float strength = args.get(opacity) * color.alpha();
        Optional<Texture> where = masks.find(mask, args, frame);
        Texture tinted = frame.paint(channels, () -> {
            Compositor compositor = new Compositor(args.get(mode), channels, frame.width());
            float[][] layer = new float[channels.count()][frame.width()];
            float[] coverage = new float[frame.width()];
            return (y, rows) -> {
                frame.read(source, y, channels, rows);
                for (int plane = 0; plane < layer.length; plane++) {
                    Arrays.fill(layer[plane], color.in(channels, plane));
                }
                if (where.isPresent()) {
                    frame.readGrey(where.get(), y, coverage);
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
