package patina.nodes.pattern;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import patina.node.Args;
import patina.node.Category;
import patina.node.Input;
import patina.node.Param;
import patina.node.form.GeneratorNode;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;

/** A generator that paints in one colour, over a picture or over a plain background. */
abstract class DrawingNode extends GeneratorNode {
    private final Input image = optionalInput("image", "What to draw on. Without it, the background colour.");
    private final Param<Rgba> color = color("color", Rgba.WHITE, "The paint. Its alpha is its opacity.");
    private final Param<Rgba> background =
            color("background", Rgba.BLACK, "What to draw on while no image is connected.");

    DrawingNode(String type, String summary) {
        super(type, Category.PATTERN, summary);
    }

    /** Gives each thread a painter of how much of each pixel is covered, in 0..1. */
    abstract Supplier<RenderContext.GreyPainter> coverage(Args args, RenderContext context);

    @Override
    protected final Channels channels(Args args) {
        return args.find(image)
                .map(Texture::channels)
                .orElse(args.get(background).channels())
                .union(args.get(color).withAlpha(1).channels());
    }

    @Override
    protected final Supplier<RenderContext.Painter> painters(Args args, RenderContext context) {
        Supplier<RenderContext.GreyPainter> coverage = coverage(args, context);
        Rgba paint = args.get(color);
        Rgba plain = args.get(background);
        Optional<Texture> under = args.find(image);
        Channels channels = channels(args);
        return () -> {
            RenderContext.GreyPainter painter = coverage.get();
            float[] cover = new float[context.width()];
            return (y, rows) -> {
                if (under.isPresent()) {
                    context.read(under.get(), y, channels, rows);
                } else {
                    for (int plane = 0; plane < rows.length; plane++) {
                        Arrays.fill(rows[plane], plain.in(channels, plane));
                    }
                }
                painter.paint(y, cover);
                paintOver(paint, cover, channels, rows);
            };
        };
    }

    private static void paintOver(Rgba paint, float[] cover, Channels channels, float[][] rows) {
        float opacity = paint.alpha();
        for (int x = 0; x < cover.length; x++) {
            cover[x] *= opacity;
        }
        if (channels.hasAlpha()) {
            // With straight alpha, the paint's share of the colour is its share of the new alpha.
            float[] alpha = rows[channels.colors()];
            for (int x = 0; x < cover.length; x++) {
                alpha[x] += (1 - alpha[x]) * cover[x];
                cover[x] = alpha[x] > 0 ? cover[x] / alpha[x] : 0;
            }
        }
        for (int plane = 0; plane < channels.colors(); plane++) {
            float[] row = rows[plane];
            float level = paint.in(channels, plane);
            for (int x = 0; x < cover.length; x++) {
                row[x] += (level - row[x]) * cover[x];
            }
        }
    }
}
