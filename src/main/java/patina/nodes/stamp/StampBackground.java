package patina.nodes.stamp;

import java.util.Arrays;
import java.util.Optional;
import patina.algorithm.stamp.StampBand;
import patina.algorithm.stamp.StampCanvas;
import patina.algorithm.stamp.StampCanvas.Content;
import patina.node.Args;
import patina.node.Input;
import patina.node.MovedMap.Kind;
import patina.node.form.MaterialLayer;
import patina.texture.Channels;
import patina.texture.RenderContext;
import patina.texture.Rgba;
import patina.texture.Texture;
import patina.texture.Vectors;

/**
 * What a stamping node's stamps are laid on.
 *
 * @param color stands in for a missing picture
 * @param heights those of the picture, or of the material that it is a map of
 * @param level stands in for missing heights
 */
record StampBackground(Optional<Texture> picture, Rgba color, Optional<Texture> heights, float level) {
    /** {@code given} is the colour that the node asks for while nothing is wired. */
    static StampBackground of(
            Input input, Rgba given, StampBand.Mode mode, Vectors vectors, Args args, RenderContext context) {
        Optional<Texture> picture = args.find(input);
        Rgba color = args.map().emptyArea(given, vectors);
        if (!args.map().isOfMaterial()) {
            return new StampBackground(picture, color, picture, given.luma() * given.alpha());
        }
        float level = mode == StampBand.Mode.MIN || mode == StampBand.Mode.SUBTRACT ? 1 : 0;
        Optional<Texture> heights = picture.map(any -> new MaterialLayer(input, args, context).height());
        return args.map().kind() == Kind.HEIGHT
                ? new StampBackground(heights, Rgba.grey(level), heights, level)
                : new StampBackground(picture, color, heights, level);
    }

    /** The same heights, with nothing to be seen. */
    StampBackground clear() {
        return new StampBackground(Optional.empty(), Rgba.CLEAR, heights, level);
    }

    /** Its own channels, and colour as well if the stamps have it. */
    Channels channels(boolean stampsInColor) {
        return picture.map(Texture::channels).orElse(color.channels()).union(Channels.of(stampsInColor, false));
    }

    StampCanvas canvas(StampBand.Mode mode, Content content, Channels channels, RenderContext context) {
        RenderContext.Painter colors = picture.<RenderContext.Painter>map(
                        texture -> (y, rows) -> context.read(texture, y, channels, rows))
                .orElse((y, rows) -> {
                    for (int plane = 0; plane < channels.count(); plane++) {
                        Arrays.fill(rows[plane], color.in(channels, plane));
                    }
                });
        RenderContext.GreyPainter ground = heights.filter(any -> content != Content.HEIGHTS)
                .map(context::greyOverBlack)
                .<RenderContext.GreyPainter>map(grey -> (y, row) -> context.readGrey(grey, y, row))
                .orElse((y, row) -> Arrays.fill(row, level));
        return new StampCanvas(mode, content, channels, colors, ground);
    }
}
